package dev.beanpole.config;

import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.ProcessorBatch;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The configurers with one syntax that have been applied together so far. Each resolves what it can
 * in its turn. Defaults, escapes and missing keys wait for the last.
 */
final class PlaceholderChain implements Placeholders.Source, Runnable {
  private final ConfigurableListableBeanFactory factory;
  private final Container container;
  private final List<Object> members = new ArrayList<>();
  private final List<Placeholders.Source> sources = new ArrayList<>();
  private PlaceholderConfigurer latest;
  private boolean lenient = true;
  private boolean finished;

  private PlaceholderChain(ConfigurableListableBeanFactory factory, PlaceholderConfigurer first) {
    this.factory = factory;
    this.container = Container.of(factory);
    this.latest = first;
  }

  /** Resolves the factory's placeholders with one more configurer's values. */
  static void apply(
      ConfigurableListableBeanFactory factory,
      PlaceholderConfigurer configurer,
      Placeholders.Source source) {
    ProcessorBatch batch = Container.of(factory).plugins().batch();
    int position = batch == null ? -1 : batch.members.indexOf(configurer);
    PlaceholderChain chain =
        batch == null || position < 0
            ? new PlaceholderChain(factory, configurer)
            : within(batch, factory, configurer);
    chain.latest = configurer;
    chain.members.add(configurer);
    chain.sources.add(source);
    chain.lenient &= configurer.lenient;
    boolean last = true;
    for (int i = position + 1; batch != null && position >= 0 && i < batch.members.size(); i++) {
      last &=
          !(batch.members.get(i) instanceof PlaceholderConfigurer later
              && later.syntax.sameDelimiters(configurer.syntax));
    }
    if (last) chain.run();
    else chain.pass(Placeholders.Mode.PARTIAL).applyTo(factory);
  }

  private static PlaceholderChain within(
      ProcessorBatch batch,
      ConfigurableListableBeanFactory factory,
      PlaceholderConfigurer configurer) {
    for (Runnable begun : batch.afterwards) {
      if (begun instanceof PlaceholderChain chain
          && chain.latest.syntax.sameDelimiters(configurer.syntax)) return chain;
    }
    PlaceholderChain chain = new PlaceholderChain(factory, configurer);
    batch.afterwards.add(chain);
    return chain;
  }

  private PlaceholderPass pass(Placeholders.Mode mode) {
    return new PlaceholderPass(
        container,
        latest,
        new Placeholders(latest.syntax, this, mode),
        mode == Placeholders.Mode.PARTIAL ? List.of() : members);
  }

  /** Makes the last pass. */
  @Override
  public void run() {
    if (finished) return;
    finished = true;
    Placeholders.Mode mode = lenient ? Placeholders.Mode.LENIENT : Placeholders.Mode.STRICT;
    pass(mode).applyTo(factory);
    if (!container.plugins().markApplied(members)) return;
    factory.addEmbeddedValueResolver(
        new StringValueResolver() {
          @Override
          public @Nullable String resolveStringValue(String text) {
            try {
              return pass(mode).resolve(text, false);
            } catch (Placeholders.Failure e) {
              e.notes = pass(mode).advice(e);
              throw e;
            }
          }
        });
  }

  @Override
  public Placeholders.@Nullable Found find(String key) {
    String overriding = container.settings().overrides.get(key);
    if (overriding != null) return new Placeholders.Found(overriding, "the test's properties");
    for (Placeholders.Source source : sources) {
      Placeholders.Found found = source.find(key);
      if (found != null) return found;
    }
    return null;
  }

  @Override
  public Collection<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Placeholders.Source source : sources) keys.addAll(source.keys());
    return keys;
  }

  @Override
  public List<String> notes() {
    Set<String> files = new LinkedHashSet<>();
    for (Object member : members) files.addAll(((PlaceholderConfigurer) member).filesRead());
    List<String> notes = new ArrayList<>();
    if (!files.isEmpty()) notes.add("searched " + Strings.abbreviate(String.join(", ", files)));
    for (String absent : container.diagnostics().origins().absentFiles())
      notes.add("the optional file " + Secrets.maskText(absent) + " was not found");
    return notes;
  }

  @Override
  public void defaultIgnored(String key) {
    if (sources.size() > 1 && sources.get(0).find(key) == null) {
      container
          .diagnostics()
          .warnOnce(
              "chained-default",
              "the placeholder '"
                  + key
                  + "' takes its value from a later configurer, where Spring would use its default",
              null,
              List.of());
    }
  }
}

package dev.beanpole.config;

import dev.beanpole.config.internal.Rewriter;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.env.internal.Origin;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Diagnostics;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over a factory's definitions. If any text fails, none is changed. */
final class PlaceholderPass extends Rewriter implements StringValueResolver {
  private final Container container;
  private final Diagnostics diagnostics;
  private final PlaceholderConfigurer options;
  private final Placeholders placeholders;
  private final List<Object> resolvers;

  private final Map<String, String> byText = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final boolean followsOthers;
  private long room = Limit.PLACEHOLDER_TOTAL.get();

  private boolean namesChanged;

  private String subject = "";

  /** The resolvers are recorded with each result, so that none of them goes over it again. */
  PlaceholderPass(
      Container container,
      PlaceholderConfigurer options,
      Placeholders placeholders,
      List<Object> resolvers) {
    this.container = container;
    this.diagnostics = container.diagnostics();
    this.options = options;
    this.placeholders = placeholders;
    this.resolvers = resolvers;
    this.followsOthers = !diagnostics.origins().isEmpty();
  }

  void applyTo(ConfigurableListableBeanFactory factory) {
    for (Entry entry : container.definitions().all()) {
      // A configurer's own definition has done its work, and may use another syntax.
      if (container.store().get(entry.name) instanceof PlaceholderConfigurer) continue;
      subject = entry.name;

      visit(entry.definition);
    }
    if (!problems.isEmpty())
      diagnostics.fail(new BeanDefinitionStoreException(null, problems, null));
    try {
      factory.resolveAliases(this);
    } catch (Placeholders.Failure | IllegalStateException e) {
      String message =
          "an alias cannot be resolved: " + diagnostics.scrub(String.valueOf(e.getMessage()));
      diagnostics.fail(
          Exceptions.badDefinition(Problems.error("bad-alias", message, null), null),
          Inspection.Gap.NAMES);
    }
    commit();
    if (namesChanged) container.settings().changed();
    else container.settings().dropPlans();
  }

  @Override
  public @Nullable String resolveStringValue(String alias) {
    return resolve(alias, true);
  }

  @Override
  protected @Nullable String rewrite(String text, boolean isName, @Nullable Object source) {
    if (!options.trimValues && options.nullValue == null && options.syntax.next(text, 0) < 0)
      return text;

    Inspection inspection = diagnostics.inspection();
    if ((problems.size() >= Problems.MOST && inspection == null) || room < 0) return text;
    try {
      String resolved = isName ? resolve(text, true) : resolveOnce(text);
      if (resolved == text) return text;
      if (isName && (resolved == null || resolved.isEmpty())) {
        report(
            "empty-name",
            "'" + text + "' resolves to nothing, where a name is needed",
            source,
            List.of());
        if (inspection != null) inspection.unresolved(text);
        return text;
      }
      room -= resolved == null ? 0 : resolved.length();
      if (room < 0)
        report(
            "limit",
            Limit.PLACEHOLDER_TOTAL.exceededBy("the resolved text of all definitions"),
            source,
            List.of());
      namesChanged |= isName;
      return resolved;
    } catch (Placeholders.Failure e) {
      if (inspection != null) inspection.unresolved(text);
      report(e.code, String.valueOf(e.getMessage()), source, advice(e));
    }
    return text;
  }

  /**
   * The same placeholder often stands in many places, which can share one result and its origin.
   */
  private @Nullable String resolveOnce(String text) {
    if (options.syntax.next(text, 0) < 0
        || (followsOthers && diagnostics.origins().of(text) != null)) return resolve(text, false);
    String resolved = byText.get(text);
    if (resolved == null) {
      resolved = resolve(text, false);
      if (resolved != null && resolved != text) byText.put(text, resolved);
    }
    return resolved;
  }

  List<String> advice(Placeholders.Failure failure) {
    List<String> notes = new ArrayList<>();
    if (!failure.code.equals("unresolved-placeholder")) return notes;
    if (problems.size() < Problems.MOST)
      notes.addAll(Spelling.suggest(failure.key, placeholders.source().keys()));
    notes.addAll(placeholders.source().notes());
    return notes;
  }

  private void report(String code, String message, @Nullable Object source, List<String> notes) {
    problems.add(Problems.error(code, "bean '" + subject + "': " + message, source, notes));
  }

  /**
   * Returns the resolved text with its origin recorded, or the same instance if nothing changes.
   */
  @Nullable String resolve(String text, boolean isName) {
    boolean any = options.syntax.next(text, 0) >= 0;
    if (!any && !options.trimValues && options.nullValue == null) return text;
    Origin before = diagnostics.origins().of(text);
    if (before != null && before.resolvers().contains(options)) return text;
    Placeholders.Expansion expansion =
        placeholders.expand(text, before == null ? List.of() : before.parts());
    if (options.trimValues || isName) expansion = expansion.stripped();
    if (expansion.text().equals(options.nullValue)) return null;
    if (expansion.text().equals(text)) return text;
    List<Object> all = resolvers;
    if (before != null) {
      all = new ArrayList<>(before.resolvers());
      all.addAll(resolvers);
    }
    return diagnostics
        .origins()
        .record(
            expansion.text(),
            new Origin(before == null ? text : before.written(), expansion.parts(), all));
  }
}

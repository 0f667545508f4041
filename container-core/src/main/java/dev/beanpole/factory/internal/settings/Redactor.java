package dev.beanpole.factory.internal.settings;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.MapPropertySource;
import dev.beanpole.env.PropertySource;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.secret.MaskedThrowables;
import dev.beanpole.internal.secret.MaskedValues;
import dev.beanpole.internal.secret.Secrets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Masks by value. Origins tell where one string came from, but a copy, a part or a bean's own
 * message has lost that. So whatever a container says passes through here last.
 */
public final class Redactor {
  /** Masking anything shorter in our own words would only garble them. */
  private static final int SHORTEST = 4;

  /**
   * The variables that the shell sets to a folder, and the values that are no secret of anybody's.
   */
  private static final Set<String> HARMLESS =
      Set.of("PWD", "OLDPWD", "true", "false", "null", "none");

  private final MaskedValues secrets = new MaskedValues();
  private final MaskedValues outside = new MaskedValues();
  private final Map<String, AbstractBeanDefinition> definitions;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** What the values were gathered at. */
  final long revision;

  Redactor(
      long revision,
      Origins origins,
      ConfigurableEnvironment environment,
      Map<String, AbstractBeanDefinition> definitions) {
    this.revision = revision;
    this.definitions = definitions;
    origins.forEachExternal(
        (value, secret) -> {
          outside.add(value);
          add(value, secret);
        });
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (!(source instanceof MapPropertySource listed)) continue;
      for (Map.Entry<?, ?> entry : new ArrayList<>(listed.getSource().entrySet())) {
        String key = String.valueOf(entry.getKey());
        if (!HARMLESS.contains(key))
          add(String.valueOf(entry.getValue()), Secrets.isSecretName(key));
      }
    }
    definitions.forEach(
        (name, definition) ->
            collect(definition, isText(definition) && Secrets.isSecretName(name)));
  }

  private void add(String value, boolean secret) {
    for (String hidden : secret ? List.of(value.strip()) : Secrets.embeddedIn(value)) {
      // What is still a placeholder or an expression only names the secret.
      if (hidden.matches("[$#][{<].*[}>]") || HARMLESS.contains(hidden)) continue;
      outside.add(hidden);
      if (hidden.length() >= SHORTEST
          && !Secrets.isSecretWord(hidden)
          && !definitions.containsKey(hidden)) secrets.add(hidden);
    }
  }

  private static boolean isText(BeanDefinition definition) {
    return "java.lang.String".equals(definition.getBeanClassName());
  }

  private void collect(@Nullable Object value, boolean secret) {
    if (value instanceof String || value instanceof TypedStringValue) {
      add(value.toString(), secret);
    } else if (value instanceof RuntimeBeanReference reference) {
      add(reference.getBeanName(), false);
      BeanDefinition target = definitions.get(reference.getBeanName());
      if (secret && target != null && isText(target) && seen.add(reference))
        collectIn(target, true);
    } else if (value instanceof BeanDefinitionHolder holder) {
      collect(holder.getBeanDefinition(), secret);
    } else if (value instanceof BeanDefinition definition && seen.add(definition)) {
      collectIn(definition, secret);
    } else if (value instanceof ManagedList<?> || value instanceof ManagedSet<?>) {
      for (Object item : (Collection<?>) value) collect(item, secret);
    } else if (value instanceof ManagedMap<?, ?> || value instanceof ManagedProperties) {
      ((Map<?, ?>) value)
          .forEach(
              (key, item) -> collect(item, secret || Secrets.isSecretName(String.valueOf(key))));
    }
  }

  private void collectIn(BeanDefinition definition, boolean secret) {
    for (String name :
        Arrays.asList(
            definition.getBeanClassName(),
            definition.getParentName(),
            definition.getScope(),
            definition.getFactoryBeanName(),
            definition.getFactoryMethodName(),
            definition.getInitMethodName(),
            definition.getDestroyMethodName())) collect(name, false);
    String[] dependsOn = definition.getDependsOn();
    if (dependsOn != null) for (String name : dependsOn) add(name, false);
    for (PropertyValue property : definition.getPropertyValues())
      collect(property.getValue(), secret || Secrets.isSecretName(property.getName()));
    ConstructorArgumentValues written = definition.getConstructorArgumentValues();
    List<ConstructorArgumentValues.ValueHolder> arguments =
        new ArrayList<>(written.getGenericArgumentValues());
    arguments.addAll(written.getIndexedArgumentValues().values());
    for (ConstructorArgumentValues.ValueHolder argument : arguments)
      collect(argument.getValue(), secret || Secrets.isSecretName(argument.getName()));
  }

  /** Masks the secrets in a text of our own. */
  public String mask(String text) {
    return secrets.mask(text);
  }

  /** Masks the secrets, and all that came from outside, in somebody else's message. */
  public String scrub(String message) {
    return Secrets.maskText(outside.mask(message));
  }

  /** Tells whether a value must not be quoted. */
  public boolean hides(String value) {
    return outside.contains(value)
        || mask(value) != value
        || !Secrets.maskText(value).equals(value);
  }

  public Problem mask(Problem problem) {
    if (secrets.isEmpty()) return problem;
    SourceLocation at = problem.location();
    String excerpt = at == null ? "" : at.excerpt();
    if (at != null && mask(excerpt) != excerpt)
      at = new SourceLocation(at.file(), at.line(), at.column(), null);
    return new Problem(
        problem.severity(),
        problem.code(),
        mask(problem.message()),
        at,
        problem.notes().stream().map(this::mask).toList());
  }

  public List<Problem> mask(List<Problem> problems) {
    return problems.stream().map(this::mask).toList();
  }

  /**
   * Returns the exception itself, or if it or one of its causes shows a secret, a copy that does
   * not.
   */
  public Throwable mask(Throwable thrown) {
    return secrets.isEmpty() ? thrown : MaskedThrowables.mask(thrown, this::mask);
  }

  public Fault mask(Fault fault) {
    Throwable cause = fault.getCause();
    return secrets.isEmpty()
        ? fault
        : fault.with(mask(fault.problems()), cause == null ? null : mask(cause));
  }
}

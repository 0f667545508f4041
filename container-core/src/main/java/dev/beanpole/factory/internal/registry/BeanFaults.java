package dev.beanpole.factory.internal.registry;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Setters;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words the faults that involve values, so that no secret gets into a message. */
public record BeanFaults(Settings settings, Definitions definitions) {
  /** Reports a value that does not convert for the property or parameter of that name. */
  public Fault mismatch(
      String subject, @Nullable String name, Mismatch mismatch, @Nullable Object source) {
    String message = subject + ": " + describe(name, mismatch);
    Throwable cause = mismatch.cause(isHidden(name, mismatch));
    Throwable typed =
        mismatch.toException(
            name,
            show(name, mismatch),
            cause == null ? null : settings.diagnostics().redactor().mask(cause));
    List<String> notes =
        cause != null && mismatch.isUsersCause() && cause.getMessage() != null
            ? List.of(scrub(cause.getMessage()))
            : List.of();
    return new Fault(
        Fault.Kind.CREATION, Problems.error("type-mismatch", message, source, notes), typed);
  }

  public String describe(@Nullable String name, Mismatch mismatch) {
    return mismatch.describe(show(name, mismatch));
  }

  public boolean isHidden(@Nullable String name, Mismatch mismatch) {
    Object value = mismatch.value();
    return mismatch.isSecret()
        || Secrets.isSecretName(name)
        || settings.diagnostics().origins().isExternal(value)
        || ((value instanceof String || value instanceof Number)
            && settings.diagnostics().redactor().hides(value.toString()));
  }

  private String show(@Nullable String name, Mismatch mismatch) {
    if (mismatch.value() instanceof String text
        && settings.diagnostics().origins().isExternal(text))
      return settings.diagnostics().origins().show(text);
    return Mismatch.show(mismatch.value(), isHidden(name, mismatch));
  }

  /** Reports an exception from the user's code, which becomes the cause. */
  public Fault threw(String subject, String what, Throwable thrown, @Nullable Object source) {
    if (thrown instanceof Fault fault) return fault;
    // The bridge has put one of ours into Spring's words, and the bean has let it through.
    if (thrown.getClass().getName().startsWith("org.springframework.beans.")
        && thrown.getSuppressed().length == 1
        && thrown.getSuppressed()[0] instanceof BeansException own)
      return threw(subject, what, own, source);
    if (thrown instanceof Declarations.AbsentClass)
      return Fault.of(
          "unknown-class",
          subject
              + ": "
              + what
              + " mentions "
              + thrown.getMessage()
              + ", which is not on the class path",
          source,
          thrown);
    if (thrown instanceof IllegalAccessException) {
      return Fault.of(
          "not-accessible",
          subject
              + ": "
              + what
              + " is not accessible; its module must open the package to dev.beanpole.core",
          source,
          thrown);
    }
    Throwable shown =
        thrown instanceof ExceptionInInitializerError && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    List<String> lines =
        new ArrayList<>(
            scrub(shown.getMessage() == null ? "" : shown.getMessage()).lines().limit(20).toList());
    if (shown instanceof ClassCastException
        && !lines.isEmpty()
        && lines.get(0).startsWith("class dev.beanpole.spring."))
      lines.add(
          "Spring's code is given a GenericApplicationContext and a DefaultListableBeanFactory, and no other class of either");
    String message =
        subject
            + ": "
            + (shown == thrown ? what : "a static initialiser")
            + " threw "
            + shown.getClass().getName()
            + (lines.isEmpty() ? "" : ": " + lines.get(0));
    return new Fault(
        Fault.Kind.CREATION,
        Problems.error(
            "bean-threw",
            message,
            source,
            lines.isEmpty() ? lines : lines.subList(1, lines.size())),
        settings.diagnostics().redactor().mask(thrown));
  }

  private String scrub(String message) {
    return settings.diagnostics().scrub(message);
  }

  /** Reports a name that no bean has, with the nearest that one does. */
  public Problem unknownBean(String name, Collection<String> singletons, @Nullable Object source) {
    String canonical = definitions.canonical(name);
    boolean external = settings.diagnostics().origins().isExternal(name);
    String through =
        name.endsWith(canonical) || external
            ? ""
            : ", an alias of " + settings.diagnostics().origins().show(canonical);
    return Problems.error(
        "unknown-bean",
        "no bean is named " + settings.diagnostics().origins().show(name) + through,
        source,
        settings.diagnostics().suggest("bean", canonical, () -> withDefinedNames(singletons)));
  }

  private Set<String> withDefinedNames(Collection<String> singletons) {
    Set<String> known = new HashSet<>(singletons);
    for (String defined : definitions.names()) {
      known.add(defined);
      known.addAll(definitions.aliasesOf(defined));
    }
    return known;
  }

  public Problem unknownScope(
      String name, String subject, Collection<String> known, @Nullable Object source) {
    return Problems.error(
        "unknown-scope",
        subject + ": no scope is registered as " + settings.diagnostics().origins().show(name),
        source,
        Spelling.suggest(name, known));
  }

  public Fault unknownProperty(
      String subject, Class<?> type, String name, @Nullable Object source) {
    Problem problem = Setters.missing(subject, type, name, source, settings.classes());
    return new Fault(Fault.Kind.CREATION, problem, Exceptions.notWritable(type, name, problem));
  }

  public static Problem abstractBean(String name, @Nullable Object source) {
    return Problems.error(
        "abstract-bean", "bean '" + name + "' is abstract, so it can only be a parent", source);
  }

  public static Fault unlinked(String subject, Throwable thrown, @Nullable Object source) {
    return Fault.of(
        "unknown-class",
        subject + ": its class refers to one that cannot be loaded: " + thrown,
        source,
        thrown);
  }

  /** Loads a class that a definition names, or reports why it cannot be had. */
  public Class<?> load(String className, String subject, @Nullable Object source) {
    try {
      return settings.load(className);
    } catch (ClassNotFoundException | LinkageError e) {
      throw missingClass(className, subject, source, e);
    }
  }

  private Fault missingClass(
      String className, String subject, @Nullable Object source, Throwable e) {
    boolean external = settings.diagnostics().origins().isExternal(className);
    String why =
        e instanceof ClassNotFoundException
            ? "is not on the class path"
            : "cannot be loaded" + (external ? "" : ": " + e);
    List<String> notes = List.of();
    if (className.contains("${"))
      notes = List.of("the placeholder is unresolved: declare or apply a placeholder configurer");
    else if (SpringNames.inExtension(className) != null)
      notes =
          List.of(
              "add dev.beanpole:container-"
                  + (className.contains(".web.") ? "web" : "aop")
                  + " to the class path");
    else if (className.startsWith("org.springframework."))
      notes = List.of("Beanpole has no counterpart of this Spring class");
    return new Fault(
        Fault.Kind.MISSING_CLASS,
        Problems.error(
            "unknown-class",
            subject + ": the class " + settings.diagnostics().origins().show(className) + " " + why,
            source,
            notes),
        external ? null : e);
  }

  /** Returns the class that a definition names, or null if it names none. */
  public @Nullable Class<?> classOf(AbstractBeanDefinition definition, String subject) {
    if (definition.hasBeanClass()) return definition.getBeanClass();
    String name = definition.getBeanClassName();
    if (name == null) return null;
    Expressions expressions = settings.expressions();
    Expressions.Template template =
        expressions == null ? null : expressions.parse(name, definition.getSource());
    Object chosen = template == null ? name : template.evaluate();
    return chosen instanceof Class<?> type
        ? type
        : load(String.valueOf(chosen), subject, definition.getSource());
  }
}

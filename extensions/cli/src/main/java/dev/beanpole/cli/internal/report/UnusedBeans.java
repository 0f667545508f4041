package dev.beanpole.cli.internal.report;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.registry.InnerBeans;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.MethodIndex;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the beans that nothing refers to and that do nothing by themselves. The program may still
 * ask for them, so these are only hints.
 */
public final class UnusedBeans {
  private static final Pattern FOUND_BY_NAME =
      Pattern.compile(
          "messageSource|conversionService|applicationEventMulticaster|lifecycleProcessor");
  private static final Pattern CALLED =
      Pattern.compile(
          "(dev\\.beanpole|org\\.springframework)\\.(?!.*(FactoryBean|Ordered|Resource|StreamSource)$).*|.*\\.servlet\\.(Filter|Servlet)");
  private static final Pattern MARKS_CALLBACK =
      Pattern.compile(
          "PostConstruct|PreDestroy|\\w*Listener|Scheduled|Aspect|Bean|\\w*Controller(Advice)?|Configuration");

  private final Set<String> used = new HashSet<>();
  private final Map<String, Analysis.Bean> idle = new LinkedHashMap<>();

  /** Takes one context. A bean that any context uses is used. */
  public void add(Analysis analysis, Container container, boolean classes) {
    analysis.edges().stream()
        .filter(edge -> !edge.from().equals(edge.to()))
        .forEach(edge -> used.add(edge.to()));
    for (Analysis.Bean bean : analysis.beans()) {
      Entry entry = requireNonNull(container.definitions().entry(bean.name()));
      InnerBeans.valuesWithin(entry.definition).forEach(value -> noteNames(value, container));
      if (!actsAlone(entry, container, classes)) idle.putIfAbsent(bean.name(), bean);
    }
  }

  /** A name may also stand in an expression, or in a property such as {@code targetBeanName}. */
  private void noteNames(Object value, Container container) {
    if ((value instanceof TypedStringValue typed ? typed.getValue() : value) instanceof String text)
      Stream.concat(
              Strings.tokens(text, ", \n\t").stream(),
              Strings.tokens(text.contains("#{") ? text : "", "#{}.,()[]?:@'\"+ ").stream())
          .forEach(word -> used.add(container.definitions().canonical(word)));
  }

  private static boolean actsAlone(Entry entry, Container container, boolean classes) {
    try {
      AbstractBeanDefinition definition = container.definitions().merged(entry);
      if (definition.getRole() != BeanDefinition.ROLE_APPLICATION
          || FOUND_BY_NAME.matcher(entry.name).matches()
          || entry.name.startsWith(ScopedProxies.TARGET_PREFIX)) return true;
      if (definition.isAbstract()) return false;
      Type type = classes ? container.oracle().ownType(entry.name) : null;
      Class<?> own = type == null ? null : Types.raw(type);
      if (namesCallback(definition, own, container)) return true;
      if (own == null)
        return classes
            || String.valueOf(definition.getBeanClassName())
                .matches(".*(Configurer|PostProcessor)");
      // Our own factory beans only give a value, unless they call a method.
      if (own.getName().matches("dev\\.beanpole\\.config\\.(?!Method)\\w+FactoryBean"))
        return false;
      return Classes.hierarchy(own).stream()
          .anyMatch(
              level ->
                  (level.isInterface() && CALLED.matcher(level.getName()).matches())
                      || isMarked(level)
                      || Stream.of(level.getDeclaredMethods()).anyMatch(UnusedBeans::isMarked));
    } catch (Fault | BeansException | LinkageError | TypeNotPresentException e) {
      return true; // It has an error, which says more.
    }
  }

  /** A file's default method counts only where the class has it. */
  private static boolean namesCallback(
      AbstractBeanDefinition definition, @Nullable Class<?> type, Container container) {
    String init = Objects.requireNonNullElse(definition.getInitMethodName(), "");
    String destroy = Objects.requireNonNullElse(definition.getDestroyMethodName(), "");
    if (type == null) return !init.isEmpty() || !destroy.isEmpty();
    MethodIndex methods = container.classes().methodsOf(type);
    return methods.withoutArguments(init) != null
        || LifecycleMethods.destroyNamed(destroy, type, methods) != null;
  }

  private static boolean isMarked(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(
            annotation ->
                MARKS_CALLBACK.matcher(annotation.annotationType().getSimpleName()).matches());
  }

  public List<Problem> hints() {
    return idle.values().stream()
        .filter(bean -> !used.contains(bean.name()))
        .map(
            bean ->
                Problems.warning(
                    "unused-bean",
                    "nothing refers to bean '" + bean.name() + "', and it has no callback",
                    bean.location(),
                    List.of()))
        .toList();
  }
}

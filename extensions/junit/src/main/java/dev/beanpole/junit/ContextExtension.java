package dev.beanpole.junit;

import dev.beanpole.annotation.internal.Injections;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Starts, shares and injects the contexts of {@link BeanpoleTest}. It has no state: the contexts
 * are in the run's root store.
 */
final class ContextExtension
    implements BeforeAllCallback, TestInstancePostProcessor, BeforeEachCallback, ParameterResolver {
  private static final ExtensionContext.Namespace CONTEXTS =
      ExtensionContext.Namespace.create(ContextExtension.class);

  /** JUnit closes the one interface before 5.13, and the other since. */
  @SuppressWarnings("deprecation")
  private record Running(ConfigurableApplicationContext context)
      implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    @Override
    public void close() {
      context.close();
    }
  }

  /** The store starts each context once, also when classes ask at the same time. */
  private static Container containerOf(ExtensionContext test) {
    List<Class<?>> classes = new ArrayList<>();
    for (ExtensionContext level = test; level != null; level = level.getParent().orElse(null))
      level.getTestClass().filter(type -> !classes.contains(type)).ifPresent(classes::add);
    return Container.of(
        test.getRoot()
            .getStore(CONTEXTS)
            .getOrComputeIfAbsent(
                SetUp.of(classes), setUp -> new Running(setUp.start()), Running.class)
            .context
            .getBeanFactory());
  }

  @Override
  public void beforeAll(ExtensionContext test) {
    containerOf(test);
  }

  @Override
  public void postProcessTestInstance(Object instance, ExtensionContext test)
      throws ReflectiveOperationException {
    inject(instance, containerOf(test));
  }

  /** A nested class may have a context of its own, which the instances round it must use too. */
  @Override
  public void beforeEach(ExtensionContext test) throws ReflectiveOperationException {
    for (Object instance : test.getRequiredTestInstances().getEnclosingInstances())
      inject(instance, containerOf(test));
  }

  private static void inject(Object instance, Container container)
      throws ReflectiveOperationException {
    for (Field field :
        ReflectionSupport.findFields(
            instance.getClass(), Injections::isMarked, HierarchyTraversalMode.TOP_DOWN)) {
      Object value =
          Injections.valueFor(container, field.getAnnotatedType(), field.getName(), field);
      field.setAccessible(true);
      if (value != null) field.set(instance, value);
    }
    for (Method method :
        ReflectionSupport.findMethods(
            instance.getClass(), Injections::isMarked, HierarchyTraversalMode.TOP_DOWN))
      ReflectionSupport.invokeMethod(
          method,
          instance,
          Stream.of(method.getParameters())
              .map(parameter -> valueFor(parameter, container))
              .toArray());
  }

  private static @Nullable Object valueFor(Parameter parameter, Container container) {
    return Injections.valueFor(
        container,
        parameter.getAnnotatedType(),
        parameter.isNamePresent() ? parameter.getName() : null,
        parameter,
        parameter.getDeclaringExecutable());
  }

  /** A parameter with no annotation is left alone wherever another resolver may want it. */
  @Override
  public boolean supportsParameter(ParameterContext place, ExtensionContext test) {
    Parameter parameter = place.getParameter();
    Class<?> type = parameter.getType();
    if (Injections.isMarked(parameter) || BeanFactory.class.isAssignableFrom(type)) return true;
    if (parameter.isSynthetic() || parameter.isImplicit()) return false;
    return Injections.isMarked(place.getDeclaringExecutable())
        || (parameter.getAnnotations().length == 0
            && !Classes.isJdk(type)
            && !AnnotationSupport.isAnnotated(place.getDeclaringExecutable(), TestTemplate.class)
            && !containerOf(test).queries().namesFor(type, true, true).isEmpty());
  }

  @Override
  public @Nullable Object resolveParameter(ParameterContext place, ExtensionContext test) {
    return valueFor(place.getParameter(), containerOf(test));
  }
}

package dev.beanpole.junit;

import dev.beanpole.annotation.internal.Injections;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Starts, shares and injects the contexts of {@link BeanpoleTest}. It has no state: the contexts
 * are in the run's root store.
 */
final class ContextExtension
    implements BeforeAllCallback,
        TestInstancePostProcessor,
        BeforeEachCallback,
        AfterEachCallback,
        InvocationInterceptor,
        ParameterResolver {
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

  /** An instance that is made for one test, and those round it, then get that test's context. */
  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public void beforeAll(ExtensionContext test) throws ReflectiveOperationException {
    injectShared(test);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    injectShared(test);
    call.proceed();
  }

  /**
   * An instance that several tests share may have been given the context of another nested class.
   */
  private static void injectShared(ExtensionContext test) throws ReflectiveOperationException {
    Container container = containerOf(test);
    for (TestInstanceWiring wiring : wiringsOf(test)) wiring.inject(container);
  }

  @Override
  public void postProcessTestInstance(Object instance, ExtensionContext test)
      throws ReflectiveOperationException {
    wiringOf(instance, test).inject(containerOf(test));
  }

  @Override
  public void beforeEach(ExtensionContext test) throws ReflectiveOperationException {
    for (TestInstanceWiring wiring : wiringsOf(test))
      wiring.begin(test.getUniqueId(), containerOf(test));
  }

  @Override
  public void afterEach(ExtensionContext test) {
    wiringsOf(test).forEach(wiring -> wiring.end(test.getUniqueId()));
  }

  /** Tells instances apart by identity. */
  private record Instance(Object test) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Instance that && test == that.test;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(test);
    }
  }

  /** It is in the store of whatever the instance was made for. */
  private static TestInstanceWiring wiringOf(Object instance, ExtensionContext test) {
    return test.getStore(CONTEXTS)
        .getOrComputeIfAbsent(
            new Instance(instance),
            key -> new TestInstanceWiring(instance),
            TestInstanceWiring.class);
  }

  private static List<TestInstanceWiring> wiringsOf(ExtensionContext test) {
    return test.getTestInstances().stream()
        .flatMap(all -> all.getAllInstances().stream())
        .map(instance -> wiringOf(instance, test))
        .toList();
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
            && !hasOwnArguments(place.getDeclaringExecutable())
            && !containerOf(test).queries().namesFor(type, true, true).isEmpty());
  }

  /** A repeated test is a template too, but brings no arguments that could be beans. */
  private static boolean hasOwnArguments(Executable test) {
    if (test instanceof Constructor)
      return Annotations.names(test.getDeclaringClass())
          .contains("org.junit.jupiter.api.ClassTemplate");
    return AnnotationSupport.isAnnotated(test, TestTemplate.class)
        && !AnnotationSupport.isAnnotated(test, RepeatedTest.class);
  }

  @Override
  public @Nullable Object resolveParameter(ParameterContext place, ExtensionContext test) {
    return TestInstanceWiring.valueFor(place.getParameter(), containerOf(test));
  }
}

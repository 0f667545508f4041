package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.ObjectProvider;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import java.io.Serializable;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders beans by {@code @Order} and {@code @Priority}, and serves other libraries' providers. */
public record AnnotationDialect(Container container) implements Dialect, Candidates.Priorities {
  private static final List<String> PROVIDERS =
      List.of(
          "jakarta.inject.Provider",
          "javax.inject.Provider",
          "org.springframework.beans.factory.ObjectFactory",
          "org.springframework.beans.factory.ObjectProvider");

  static void plugInto(Container container) {
    if (container.plugins().has(AnnotationDialect.class)) return;
    AnnotationDialect dialect = new AnnotationDialect(container);
    container.plugins().addDialect(dialect);
    container.candidates().setPriorities(dialect);
    if (container.settings().autowiring().order() == null)
      container.settings().autowiring().setOrder(new Ordering(container.settings()));
  }

  @Override
  public @Nullable Integer order(Object bean) {
    return orderOf(Proxies.targetClass(bean));
  }

  /** Also for those who need it whether or not annotations are switched on. */
  public static @Nullable Integer orderOf(Class<?> type) {
    return inherited(type, "Order", "Priority");
  }

  @Override
  public @Nullable Integer declaredOrder(String name) {
    for (AnnotatedElement adapter :
        container.oracle().carriers(name, container.candidates().definition(name))) {
      KnownAnnotation annotation =
          KnownAnnotation.find(KnownAnnotation.on(adapter), "Order", "Priority");
      Integer order =
          adapter instanceof Class<?> type
              ? orderOf(type)
              : annotation == null ? null : (Integer) annotation.get("value");
      if (order != null) return order;
    }
    return null;
  }

  @Override
  public @Nullable Integer of(Class<?> type) {
    return inherited(type, "Priority");
  }

  static @Nullable Integer inherited(Class<?> type, String... kinds) {
    for (Class<?> level : Classes.hierarchy(type)) {
      KnownAnnotation annotation =
          Classes.isJdk(level) ? null : KnownAnnotation.find(KnownAnnotation.on(level), kinds);
      if (annotation != null) return (Integer) annotation.get("value");
    }
    return null;
  }

  @Override
  public @Nullable Object provider(Dependency dependency) {
    Class<?> type = Types.raw(dependency.type());
    if (!PROVIDERS.contains(type.getName())
        || (type.getName().startsWith("org.") && container.plugins().bridge() != null)) return null;
    Type ours =
        Types.parameterized(ObjectProvider.class, Types.argument(dependency.type(), type, 0));
    ObjectProvider<?> provider =
        (ObjectProvider<?>)
            requireNonNull(
                container
                    .beans()
                    .wire(container.candidates().resolve(dependency.wrapped(ours, true)), null));
    // A value may be null, where a bean may not.
    boolean isValue =
        dependency.qualifiers() instanceof InjectionPoint place && place.value() != null;
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        new ForeignProvider(provider, dependency.required() && !isValue));
  }

  private record ForeignProvider(ObjectProvider<?> provider, boolean required)
      implements InvocationHandler, Serializable {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      Object[] given = arguments == null ? new Object[0] : arguments;
      if (method.getName().equals("get"))
        return required ? provider.getObject() : provider.getIfAvailable();
      if (method.getName().equals("equals")) return proxy == given[0];
      if (method.getDeclaringClass() == Object.class) return Members.call(method, provider);
      if (!Members.declares(ObjectProvider.class, method))
        return InvocationHandler.invokeDefault(proxy, method, given);
      return Members.call(
          ObjectProvider.class.getMethod(method.getName(), method.getParameterTypes()),
          provider,
          given);
    }
  }
}

package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.advice.DelegatingIntroductionInterceptor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * Adapts advice, advisors, pointcuts and target sources that are written for Spring's engine. It
 * goes by names.
 */
public final class SpringAop {
  public static final String PACKAGE = "org.springframework.aop.";

  private SpringAop() {}

  /**
   * Returns an object as one of our interfaces, if it has that or Spring's of the same name.
   * Otherwise null.
   */
  public static <T> @Nullable T as(Class<T> ours, Object value) {
    if (ours.isInstance(value)) return ours.cast(value);
    Class<?> springs = interfaceOf(value, ours.getSimpleName());
    if (springs == null) return null;
    return ours.cast(
        Proxy.newProxyInstance(
            ours.getClassLoader(), new Class<?>[] {ours}, new Adapter(springs, value)));
  }

  /** Returns what an adapter stands for, or any other object itself. */
  public static Object adapted(Object value) {
    return Proxy.isProxyClass(value.getClass())
            && Proxy.getInvocationHandler(value) instanceof Adapter adapter
        ? adapter.value
        : value;
  }

  /** Two adapters are equal if what they adapt is. */
  private record Adapter(Class<?> springs, Object value)
      implements InvocationHandler, Serializable {
    @Override
    public @Nullable Object invoke(
        Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
      @Nullable Object[] given = arguments == null ? new Object[0] : arguments;
      boolean ofObject = method.getDeclaringClass() == Object.class;
      if (ofObject && method.getName().equals("equals")) {
        Object other = given[0];
        return other != null
            && Proxy.isProxyClass(other.getClass())
            && equals(Proxy.getInvocationHandler(other));
      }
      Object result =
          Members.call(
              ofObject ? method : springs.getMethod(method.getName(), method.getParameterTypes()),
              value,
              given);
      return result != null && method.getReturnType().getName().startsWith("dev.beanpole.")
          ? as(method.getReturnType(), result)
          : result;
    }
  }

  private static @Nullable Class<?> interfaceOf(Object value, String simpleName) {
    return Classes.hierarchy(value.getClass()).stream()
        .filter(type -> type.getName().equals(PACKAGE + simpleName))
        .findAny()
        .orElse(null);
  }

  /** Returns a bean as an advisor, or null if it is neither that nor advice. */
  public static @Nullable Advisor advisor(Object bean) {
    if (bean instanceof Advisor own) return own;
    if (interfaceOf(bean, "IntroductionAdvisor") != null
        || interfaceOf(bean, "IntroductionInfo") != null)
      throw new IllegalArgumentException(
          bean.getClass().getName()
              + " is an introduction for Spring's engine; use ours, or add dev.beanpole:container-spring");
    Advisor springs = as(PointcutAdvisor.class, bean);
    if (springs == null) springs = as(Advisor.class, bean);
    if (springs != null || !(bean instanceof Advice advice)) return springs;
    Interceptors.of(advice);
    return advice instanceof DelegatingIntroductionInterceptor
        ? new DefaultIntroductionAdvisor(advice)
        : new DefaultPointcutAdvisor(advice);
  }
}

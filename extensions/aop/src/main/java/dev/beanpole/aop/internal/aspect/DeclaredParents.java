package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Modifier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** Gives the beans of some types a further interface. */
@SuppressWarnings("serial") // A container gives it to a restored proxy anew.
public class DeclaredParents extends DefaultIntroductionAdvisor {
  private final Class<?> introduced;
  private final Predicate<Class<?>> types;

  /** The supplier is asked once for each proxy, unless all share one delegate. */
  public DeclaredParents(
      Class<?> introduced, Predicate<Class<?>> types, Supplier<Object> delegates, boolean shared) {
    super(new PerProxy(introduced, delegates, shared), introduced);
    this.introduced = introduced;
    this.types = types;
  }

  /** Returns what makes instances of a default implementation. */
  public static Supplier<Object> instancesOf(Class<?> implementation, Class<?> introduced) {
    if (!introduced.isAssignableFrom(implementation)
        || Modifier.isAbstract(implementation.getModifiers())
        || Declarations.constructor(implementation) == null)
      throw Fault.of(
          "bad-advice",
          implementation.getName()
              + " must implement "
              + introduced.getName()
              + ", and have a constructor without parameters",
          null);
    return () -> {
      try {
        return Members.instantiate(implementation);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(implementation.getName() + " cannot be made", e);
      }
    };
  }

  @Override
  public boolean matches(Class<?> type) {
    return !introduced.isAssignableFrom(type) && types.test(type);
  }

  @Override
  public String toString() {
    return "parent " + Types.name(introduced);
  }

  private record PerProxy(Class<?> introduced, Supplier<Object> delegates, boolean shared)
      implements MethodInterceptor {
    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
      Class<?> owner = call.getMethod().getDeclaringClass();
      if (!owner.isInterface() || !owner.isAssignableFrom(introduced)) return call.proceed();
      ProxyInvocation own = (ProxyInvocation) call;
      Object delegate = shared ? delegates.get() : own.attachment(introduced, delegates);
      Object result =
          Members.call(
              Members.callable(call.getMethod(), delegate.getClass()),
              delegate,
              Members.fitVarargs(call.getMethod(), call.getArguments()));
      return result == delegate && call.getMethod().getReturnType().isInstance(own.proxy())
          ? own.proxy()
          : result;
    }
  }
}

package dev.beanpole.aop.advice;

import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.internal.reflect.Members;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** Sends the calls of some interfaces to a delegate, and lets all others pass. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class DelegatingIntroductionInterceptor implements MethodInterceptor, Serializable {
  private static final long serialVersionUID = 1L;

  private final Object delegate;
  private final Set<Class<?>> interfaces = new LinkedHashSet<>();

  /** Introduces all the delegate's interfaces. */
  public DelegatingIntroductionInterceptor(Object delegate) {
    this.delegate = delegate;
    collect(delegate.getClass());
  }

  /** For a subclass that implements the interfaces itself. */
  @SuppressWarnings("this-escape")
  protected DelegatingIntroductionInterceptor() {
    this.delegate = this;
    collect(getClass());
  }

  private void collect(Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass())
      Collections.addAll(interfaces, level.getInterfaces());
    interfaces.remove(MethodInterceptor.class);
    // This class has it for its own sake.
    if (delegate == this) interfaces.remove(Serializable.class);
  }

  public void suppressInterface(Class<?> type) {
    interfaces.remove(type);
  }

  public Class<?>[] getInterfaces() {
    return interfaces.toArray(new Class<?>[0]);
  }

  public boolean implementsInterface(Class<?> type) {
    for (Class<?> introduced : interfaces) {
      if (type.isInterface() && type.isAssignableFrom(introduced)) return true;
    }
    return false;
  }

  @Override
  public @Nullable Object invoke(MethodInvocation call) throws Throwable {
    if (!implementsInterface(call.getMethod().getDeclaringClass())) return doProceed(call);
    Object result =
        Members.call(
            Members.callable(call.getMethod(), delegate.getClass()),
            delegate,
            Members.fitVarargs(call.getMethod(), call.getArguments()));
    return result == delegate
            && call instanceof ProxyInvocation own
            && call.getMethod().getReturnType().isInstance(own.proxy())
        ? own.proxy()
        : result;
  }

  /** Passes on a call that is not for the delegate. */
  protected @Nullable Object doProceed(MethodInvocation call) throws Throwable {
    return call.proceed();
  }
}

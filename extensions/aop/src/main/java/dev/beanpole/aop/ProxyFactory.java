package dev.beanpole.aop;

import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.internal.reflect.Classes;
import org.aopalliance.intercept.Interceptor;
import org.jspecify.annotations.Nullable;

/**
 * Makes proxies in code, with no container.
 *
 * <pre>{@code
 * ProxyFactory factory = new ProxyFactory(new SmtpMailer());
 * factory.addAdvice(timer);
 * Mailer mailer = (Mailer) factory.getProxy();
 * }</pre>
 */
@SuppressWarnings("this-escape")
public class ProxyFactory extends ProxySettings {
  private final ProxyClasses classes = new ProxyClasses();

  public ProxyFactory() {}

  /** Proxies all the target's interfaces, or its class if it has none. */
  public ProxyFactory(Object target) {
    setTarget(target);
    setInterfaces(interfacesOf(target.getClass()));
  }

  public ProxyFactory(Class<?>... interfaces) {
    setInterfaces(interfaces);
  }

  public ProxyFactory(Class<?> proxied, Interceptor interceptor) {
    addInterface(proxied);
    addAdvice(interceptor);
  }

  public ProxyFactory(Class<?> proxied, TargetSource source) {
    addInterface(proxied);
    setTargetSource(source);
  }

  public Object getProxy() {
    return getProxy((ClassLoader) null);
  }

  public Object getProxy(@Nullable ClassLoader loader) {
    return newProxy(loader != null ? loader : Classes.defaultLoader(), classes);
  }

  public static <T> T getProxy(Class<T> proxied, Interceptor interceptor) {
    return proxied.cast(new ProxyFactory(proxied, interceptor).getProxy());
  }

  public static <T> T getProxy(Class<T> proxied, TargetSource source) {
    return proxied.cast(new ProxyFactory(proxied, source).getProxy());
  }

  /** Returns a proxy of the class of the source's targets. */
  public static Object getProxy(TargetSource source) {
    ProxyFactory factory = new ProxyFactory();
    factory.setTargetSource(source);
    return factory.getProxy();
  }
}

package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspect.AnnotatedAspect;
import dev.beanpole.aop.internal.chain.Matching;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes proxies with {@code @Aspect} classes in code, with no container. It needs {@code
 * org.aspectj:aspectjweaver}.
 *
 * <pre>{@code
 * AspectJProxyFactory factory = new AspectJProxyFactory(new SmtpMailer());
 * factory.addAspect(new Retrying(3));
 * Mailer mailer = factory.getProxy();
 * }</pre>
 */
@SuppressWarnings({"this-escape", "TypeParameterUnusedInFormals"})
public class AspectJProxyFactory extends ProxySettings {
  private final ProxyClasses classes = new ProxyClasses();

  public AspectJProxyFactory() {}

  /** Proxies all the target's interfaces, or its class if it has none. */
  public AspectJProxyFactory(Object target) {
    setTarget(target);
    setInterfaces(interfacesOf(target.getClass()));
  }

  public AspectJProxyFactory(Class<?>... interfaces) {
    setInterfaces(interfaces);
  }

  /** Adds those of an aspect's methods that apply to the target, inside the advice added so far. */
  public void addAspect(Object aspect) {
    requireAspect(aspect.getClass());
    Class<?> type = getTargetClass();
    if (type == null) throw new IllegalStateException("set the target before adding an aspect");
    List<Advisor> all;
    try {
      all = AnnotatedAspect.of(aspect).advisors(null);
    } catch (Fault e) {
      throw new AopConfigException(String.valueOf(e.getMessage()), e.getCause());
    }
    addAdvisors(Matching.applying(all, TargetMethods.userClass(type)));
  }

  /** Adds a new instance of the class, which needs a constructor without parameters. */
  public void addAspect(Class<?> aspect) {
    requireAspect(aspect);
    try {
      addAspect(Members.instantiate(aspect));
    } catch (ReflectiveOperationException e) {
      throw new AopConfigException("the aspect " + aspect.getName() + " cannot be made", e);
    }
  }

  private static void requireAspect(Class<?> type) {
    if (!AnnotatedAspect.isAspect(type))
      throw new IllegalArgumentException(type.getName() + " is not annotated with @Aspect");
  }

  public <T> T getProxy() {
    return getProxy(null);
  }

  @SuppressWarnings("unchecked")
  public <T> T getProxy(@Nullable ClassLoader loader) {
    return (T) newProxy(loader != null ? loader : Classes.defaultLoader(), classes);
  }
}

package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.DefaultAdvisorAutoProxyCreator;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.xml.internal.namespace.HandlerCatalog;
import dev.beanpole.xml.internal.namespace.XmlExtension;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way in for a container: the namespace, the stand-ins for Spring's classes, and the checks.
 */
public final class AopExtension implements XmlExtension {
  private static final Map<String, Class<?>> INTERNAL =
      Map.of(
          ProxyCreators.FOR_ADVISORS,
          DefaultAdvisorAutoProxyCreator.class,
          ProxyCreators.FOR_ASPECTS,
          AspectProxyCreator.class,
          ScopedProxies.FACTORY,
          ScopedProxyFactoryBean.class);

  private @Nullable Container container;

  public AopExtension() {}

  @Override
  public void install(Container container) {
    this.container = container;
    container.plugins().addDialect(new OneEngine(container));
  }

  @Override
  public @Nullable Class<?> standIn(String name, ClassLoader loader) {
    String ours = SpringNames.inExtension(name);
    if (ours == null || !ours.startsWith("dev.beanpole.aop.")) return INTERNAL.get(name);
    // A class of Spring's that needs no container has always worked here, so it stays while its jar
    // is there.
    Class<?> springs = Classes.find(name, loader);
    boolean works =
        springs != null
            && Classes.hierarchy(springs).stream()
                .noneMatch(type -> type.getName().endsWith(".BeanFactoryAware"));
    return works ? springs : Classes.find(ours, AopExtension.class.getClassLoader());
  }

  @Override
  public @Nullable Namespaces reader(String namespace, Options options, HandlerCatalog catalog) {
    return namespace.equals(AopElements.NAMESPACE) ? new AopElements() : null;
  }

  @Override
  public boolean enable(Annotation annotation) {
    if (!annotation
        .annotationType()
        .getName()
        .matches(
            "(dev\\.beanpole\\.aop|org\\.springframework\\.context\\.annotation)\\.EnableAspectJAutoProxy"))
      return false;
    ProxyCreators.require(
        requireNonNull(container).factory(BeanDefinitionRegistry.class),
        true,
        Boolean.TRUE.equals(Annotations.value(annotation, "proxyTargetClass")),
        Boolean.TRUE.equals(Annotations.value(annotation, "exposeProxy")),
        null);
    return true;
  }

  @Override
  public void check(Inspection inspection) {
    if (requireNonNull(container).plugins().bridge() == null)
      new AopCheck(container, inspection).run();
  }

  /** Keeps advice that is written for one engine from being passed over by the other. */
  private record OneEngine(Container container) implements Dialect {
    @Override
    public boolean serves(Class<?> type) {
      return Advisor.class.isAssignableFrom(type);
    }

    @Override
    public @Nullable Object adapt(Object value, Class<?> type) {
      return type.isInterface() && type.getName().startsWith("dev.beanpole.aop.")
          ? SpringAop.as(type, value)
          : null;
    }

    @Override
    public @Nullable Problem objection(Class<?> type, String subject, @Nullable Object source) {
      if (container.plugins().bridge() == null
          || container
              .queries()
              .namesForInterfaceNamed(
                  SpringAop.PACKAGE + "framework.autoproxy.AbstractAdvisorAutoProxyCreator", true)
              .isEmpty()) return null;
      return Problems.error(
          "bad-advice",
          subject
              + ": "
              + type.getName()
              + " is an advisor for Beanpole's AOP, and this container uses Spring's",
          source,
          List.of("write it against Spring's Advisor"));
    }
  }
}

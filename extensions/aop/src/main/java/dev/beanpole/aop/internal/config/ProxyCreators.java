package dev.beanpole.aop.internal.config;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.lifecycle.Ordered;
import org.jspecify.annotations.Nullable;

/**
 * Registers a container's one auto-proxy creator. It goes by Spring's names, so that with the
 * bridge it is Spring's.
 */
final class ProxyCreators {
  static final String NAME = "org.springframework.aop.config.internalAutoProxyCreator";
  static final String FOR_ADVISORS =
      "org.springframework.aop.aspectj.autoproxy.AspectJAwareAdvisorAutoProxyCreator";
  static final String FOR_ASPECTS =
      "org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator";

  private ProxyCreators() {}

  /** Whatever any element asks for holds for all. */
  static BeanDefinition require(
      BeanDefinitionRegistry registry,
      boolean aspects,
      boolean proxyTargetClass,
      boolean exposeProxy,
      @Nullable Object position) {
    if (!registry.containsBeanDefinition(NAME)) {
      RootBeanDefinition added = new RootBeanDefinition(FOR_ADVISORS);
      added.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
      added.setSource(position);
      added.getPropertyValues().add("order", String.valueOf(Ordered.HIGHEST_PRECEDENCE));
      registry.registerBeanDefinition(NAME, added);
    }
    BeanDefinition creator = registry.getBeanDefinition(NAME);
    if (aspects) creator.setBeanClassName(FOR_ASPECTS);
    if (proxyTargetClass) creator.getPropertyValues().add("proxyTargetClass", "true");
    if (exposeProxy) creator.getPropertyValues().add("exposeProxy", "true");
    return creator;
  }
}

package dev.beanpole.factory.internal.spi;

import dev.beanpole.definition.BeanDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The names by which a scoped bean and its proxy find each other. They are Spring's, so that either
 * AOP engine can serve them.
 */
public final class ScopedProxies {
  public static final String FACTORY = "org.springframework.aop.scope.ScopedProxyFactoryBean";
  public static final String TARGET_PREFIX = "scopedTarget.";

  /** An attribute that says that any other proxy of the bean must be of its class too. */
  public static final String KEEP_CLASS =
      "org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass";

  /**
   * An attribute with the name of the bean that has the type and the qualifiers of this factory
   * bean's product.
   */
  public static final String STANDS_FOR = "dev.beanpole.standsFor";

  private ScopedProxies() {}

  /** Returns the name of the bean behind a scoped proxy, or null for any other definition. */
  public static @Nullable String targetOf(@Nullable BeanDefinition definition) {
    return definition != null && definition.getAttribute(STANDS_FOR) instanceof String target
        ? target
        : null;
  }
}

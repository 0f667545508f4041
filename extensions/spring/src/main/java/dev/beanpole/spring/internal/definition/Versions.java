package dev.beanpole.spring.internal.definition;

import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.ReplaceOverride;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/** What the Spring at hand has, of the things that came after 5.3. */
public final class Versions {
  /** From 6.2: fallback beans, and beans that are no default candidates. */
  static final boolean HAS_FALLBACK =
      ClassUtils.hasMethod(AbstractBeanDefinition.class, "isFallback");

  /** From 6.0: several init and destroy methods. */
  static final boolean HAS_METHOD_LISTS =
      ClassUtils.hasMethod(AbstractBeanDefinition.class, "getInitMethodNames");

  /** From 6.0. */
  static final boolean HAS_TYPE_IDENTIFIERS =
      ClassUtils.hasMethod(ReplaceOverride.class, "getTypeIdentifiers");

  /** From 5.3.11. */
  public static final boolean TELLS_MANAGED_METHODS =
      ClassUtils.hasMethod(RootBeanDefinition.class, "getExternallyManagedInitMethods");

  /** Before 6.0, a processor that has no say in properties returns null for them. */
  public static final boolean NULL_KEEPS_PROPERTIES = !HAS_METHOD_LISTS;

  private Versions() {}
}

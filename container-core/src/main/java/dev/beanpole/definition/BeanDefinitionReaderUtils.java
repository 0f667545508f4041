package dev.beanpole.definition;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.BeanDefinitionStoreException;
import org.jspecify.annotations.Nullable;

/** Helpers for code that makes and registers definitions. */
public final class BeanDefinitionReaderUtils {
  /** Stands between a class name and a number in a generated name. */
  public static final String GENERATED_BEAN_NAME_SEPARATOR = "#";

  private BeanDefinitionReaderUtils() {}

  /** Makes a definition. With a class loader the class is loaded now, and else only named. */
  public static AbstractBeanDefinition createBeanDefinition(
      @Nullable String parentName, @Nullable String className, @Nullable ClassLoader classLoader)
      throws ClassNotFoundException {
    GenericBeanDefinition definition = new GenericBeanDefinition();
    definition.setParentName(parentName);
    if (className != null && classLoader != null)
      definition.setBeanClass(SpringNames.load(className, classLoader));
    else definition.setBeanClassName(className);
    return definition;
  }

  /**
   * Returns a free name such as {@code java.util.Date#0}, after the class, parent or factory bean.
   */
  public static String generateBeanName(
      BeanDefinition definition, BeanDefinitionRegistry registry) {
    return generateBeanName(definition, registry, false);
  }

  public static String generateBeanName(
      BeanDefinition definition, BeanDefinitionRegistry registry, boolean isInnerBean) {
    String stem =
        DefinitionMetadata.nameStem(
            definition.getBeanClassName(),
            definition.getParentName(),
            definition.getFactoryBeanName());
    if (stem == null)
      throw new BeanDefinitionStoreException(
          "a bean without a name needs a class, a parent or a factory bean");
    return isInnerBean
        ? stem
            + GENERATED_BEAN_NAME_SEPARATOR
            + Integer.toHexString(System.identityHashCode(definition))
        : uniqueBeanName(stem, registry);
  }

  /** Appends the first number that makes the name free. */
  public static String uniqueBeanName(String name, BeanDefinitionRegistry registry) {
    int number = 0;
    while (registry.containsBeanDefinition(name + GENERATED_BEAN_NAME_SEPARATOR + number)) number++;
    return name + GENERATED_BEAN_NAME_SEPARATOR + number;
  }

  /** Registers a definition and its aliases. */
  public static void registerBeanDefinition(
      BeanDefinitionHolder holder, BeanDefinitionRegistry registry) {
    registry.registerBeanDefinition(holder.getBeanName(), holder.getBeanDefinition());
    String[] aliases = holder.getAliases();
    for (int i = 0; aliases != null && i < aliases.length; i++)
      registry.registerAlias(holder.getBeanName(), aliases[i]);
  }

  /** Registers a definition, and returns the name that it got. */
  public static String registerWithGeneratedName(
      AbstractBeanDefinition definition, BeanDefinitionRegistry registry) {
    String name = generateBeanName(definition, registry);
    registry.registerBeanDefinition(name, definition);
    return name;
  }
}

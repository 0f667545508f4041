package dev.beanpole.definition;

import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a definition in code.
 *
 * <pre>{@code
 * registry.registerBeanDefinition("greeter",
 *     BeanDefinitionBuilder.genericBeanDefinition(Greeter.class)
 *         .addPropertyReference("clock", "clock")
 *         .getBeanDefinition());
 * }</pre>
 */
public final class BeanDefinitionBuilder {
  private final AbstractBeanDefinition definition;
  private int nextArgument;

  private BeanDefinitionBuilder(AbstractBeanDefinition definition) {
    this.definition = definition;
  }

  public static BeanDefinitionBuilder genericBeanDefinition() {
    return new BeanDefinitionBuilder(new GenericBeanDefinition());
  }

  public static BeanDefinitionBuilder genericBeanDefinition(String beanClassName) {
    BeanDefinitionBuilder builder = genericBeanDefinition();
    builder.definition.setBeanClassName(beanClassName);
    return builder;
  }

  public static BeanDefinitionBuilder genericBeanDefinition(Class<?> beanClass) {
    BeanDefinitionBuilder builder = genericBeanDefinition();
    builder.definition.setBeanClass(beanClass);
    return builder;
  }

  public static <T> BeanDefinitionBuilder genericBeanDefinition(
      Class<T> beanClass, Supplier<T> instanceSupplier) {
    BeanDefinitionBuilder builder = genericBeanDefinition(beanClass);
    builder.definition.setInstanceSupplier(instanceSupplier);
    return builder;
  }

  public static BeanDefinitionBuilder rootBeanDefinition(String beanClassName) {
    return new BeanDefinitionBuilder(new RootBeanDefinition(beanClassName));
  }

  public static BeanDefinitionBuilder rootBeanDefinition(
      String beanClassName, @Nullable String factoryMethodName) {
    return rootBeanDefinition(beanClassName).setFactoryMethod(factoryMethodName);
  }

  public static BeanDefinitionBuilder rootBeanDefinition(Class<?> beanClass) {
    return new BeanDefinitionBuilder(new RootBeanDefinition(beanClass));
  }

  public static BeanDefinitionBuilder rootBeanDefinition(
      Class<?> beanClass, @Nullable String factoryMethodName) {
    return rootBeanDefinition(beanClass).setFactoryMethod(factoryMethodName);
  }

  public static <T> BeanDefinitionBuilder rootBeanDefinition(
      Class<T> beanClass, Supplier<T> instanceSupplier) {
    return new BeanDefinitionBuilder(new RootBeanDefinition(beanClass, instanceSupplier));
  }

  public static BeanDefinitionBuilder childBeanDefinition(String parentName) {
    return new BeanDefinitionBuilder(new ChildBeanDefinition(parentName));
  }

  public AbstractBeanDefinition getBeanDefinition() {
    return definition;
  }

  public AbstractBeanDefinition getRawBeanDefinition() {
    return definition;
  }

  /** Adds the argument at the next index. */
  public BeanDefinitionBuilder addConstructorArgValue(@Nullable Object value) {
    definition.getConstructorArgumentValues().addIndexedArgumentValue(nextArgument++, value);
    return this;
  }

  public BeanDefinitionBuilder addConstructorArgReference(String beanName) {
    return addConstructorArgValue(new RuntimeBeanReference(beanName));
  }

  public BeanDefinitionBuilder addPropertyValue(String name, @Nullable Object value) {
    definition.getPropertyValues().add(name, value);
    return this;
  }

  public BeanDefinitionBuilder addPropertyReference(String name, String beanName) {
    return addPropertyValue(name, new RuntimeBeanReference(beanName));
  }

  public BeanDefinitionBuilder addDependsOn(String beanName) {
    String[] before = definition.getDependsOn();
    List<String> all = new ArrayList<>(before == null ? List.of() : List.of(before));
    all.add(beanName);
    definition.setDependsOn(Strings.array(all));
    return this;
  }

  public BeanDefinitionBuilder setFactoryMethod(@Nullable String factoryMethodName) {
    definition.setFactoryMethodName(factoryMethodName);
    return this;
  }

  public BeanDefinitionBuilder setFactoryMethodOnBean(
      String factoryMethodName, String factoryBeanName) {
    definition.setFactoryMethodName(factoryMethodName);
    definition.setFactoryBeanName(factoryBeanName);
    return this;
  }

  public BeanDefinitionBuilder setParentName(String parentName) {
    definition.setParentName(parentName);
    return this;
  }

  public BeanDefinitionBuilder setInitMethodName(@Nullable String initMethodName) {
    definition.setInitMethodName(initMethodName);
    return this;
  }

  public BeanDefinitionBuilder setDestroyMethodName(@Nullable String destroyMethodName) {
    definition.setDestroyMethodName(destroyMethodName);
    return this;
  }

  public BeanDefinitionBuilder setScope(@Nullable String scope) {
    definition.setScope(scope);
    return this;
  }

  public BeanDefinitionBuilder setAbstract(boolean value) {
    definition.setAbstract(value);
    return this;
  }

  public BeanDefinitionBuilder setLazyInit(boolean lazyInit) {
    definition.setLazyInit(lazyInit);
    return this;
  }

  public BeanDefinitionBuilder setAutowireMode(int autowireMode) {
    definition.setAutowireMode(autowireMode);
    return this;
  }

  public BeanDefinitionBuilder setDependencyCheck(int dependencyCheck) {
    definition.setDependencyCheck(dependencyCheck);
    return this;
  }

  public BeanDefinitionBuilder setPrimary(boolean primary) {
    definition.setPrimary(primary);
    return this;
  }

  public BeanDefinitionBuilder setFallback(boolean fallback) {
    definition.setFallback(fallback);
    return this;
  }

  public BeanDefinitionBuilder setRole(int role) {
    definition.setRole(role);
    return this;
  }

  public BeanDefinitionBuilder setSynthetic(boolean synthetic) {
    definition.setSynthetic(synthetic);
    return this;
  }
}

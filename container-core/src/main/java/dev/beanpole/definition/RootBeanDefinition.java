package dev.beanpole.definition;

import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A definition that has no parent. */
public final class RootBeanDefinition extends AbstractBeanDefinition {
  public RootBeanDefinition() {}

  public RootBeanDefinition(@Nullable Class<?> beanClass) {
    setBeanClass(beanClass);
  }

  public RootBeanDefinition(String beanClassName) {
    setBeanClassName(beanClassName);
  }

  public <T> RootBeanDefinition(
      @Nullable Class<T> beanClass, @Nullable Supplier<T> instanceSupplier) {
    this(beanClass);
    setInstanceSupplier(instanceSupplier);
  }

  public <T> RootBeanDefinition(
      @Nullable Class<T> beanClass, String scope, @Nullable Supplier<T> instanceSupplier) {
    this(beanClass, instanceSupplier);
    setScope(scope);
  }

  public RootBeanDefinition(
      @Nullable Class<?> beanClass, int autowireMode, boolean dependencyCheck) {
    this(beanClass);
    setAutowireMode(autowireMode);
    if (dependencyCheck && autowireMode != AUTOWIRE_CONSTRUCTOR)
      setDependencyCheck(DEPENDENCY_CHECK_OBJECTS);
  }

  public RootBeanDefinition(
      @Nullable Class<?> beanClass,
      @Nullable ConstructorArgumentValues arguments,
      @Nullable MutablePropertyValues properties) {
    super(arguments, properties);
    setBeanClass(beanClass);
  }

  public RootBeanDefinition(
      String beanClassName,
      @Nullable ConstructorArgumentValues arguments,
      @Nullable MutablePropertyValues properties) {
    super(arguments, properties);
    setBeanClassName(beanClassName);
  }

  /** Copies a definition, without its link to a parent. */
  public RootBeanDefinition(BeanDefinition original) {
    super(original, null);
  }

  /** Accepts only null. */
  @Override
  public void setParentName(@Nullable String parentName) {
    if (parentName != null)
      throw new IllegalArgumentException("a root definition cannot have a parent");
  }

  /** States the bean's type for queries, where the class or factory method does not tell it. */
  public void setTargetType(@Nullable Class<?> targetType) {
    metadata().setTargetType(targetType);
  }

  /** States the bean's generic type. Pass a {@code ResolvableType}. */
  public void setTargetType(Supplier<? extends Type> targetType) {
    metadata().setTargetType(targetType.get());
  }

  public @Nullable Class<?> getTargetType() {
    Type type = metadata().targetType();
    return type == null ? null : Types.raw(type);
  }

  @Override
  public RootBeanDefinition cloneBeanDefinition() {
    return new RootBeanDefinition(this);
  }
}

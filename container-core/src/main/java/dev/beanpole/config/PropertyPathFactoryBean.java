package dev.beanpole.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.BeanWrapperImpl;
import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.BeanFactoryUtils;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.lifecycle.BeanNameAware;
import org.jspecify.annotations.Nullable;

/** Gives a property of another bean. With no property set, the bean's name is {@code bean.path}. */
public class PropertyPathFactoryBean
    implements FactoryBean<Object>, BeanNameAware, BeanFactoryAware {
  private @Nullable Object targetObject;
  private @Nullable String targetBeanName;
  private @Nullable String path;
  private @Nullable Class<?> resultType;
  private @Nullable String beanName;
  private @Nullable BeanFactory factory;

  public PropertyPathFactoryBean() {}

  public void setTargetObject(Object targetObject) {
    this.targetObject = targetObject;
  }

  public void setTargetBeanName(String name) {
    this.targetBeanName = name.strip();
  }

  public void setPropertyPath(String path) {
    this.path = path.strip();
  }

  /** States the type for queries, where the target is not a singleton that could be asked. */
  public void setResultType(Class<?> resultType) {
    this.resultType = resultType;
  }

  @Override
  public void setBeanName(String name) {
    this.beanName = BeanFactoryUtils.originalBeanName(name).strip();
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
    if (targetObject != null && targetBeanName != null)
      throw new IllegalArgumentException("set targetObject or targetBeanName, not both");
    if (targetObject == null
        && targetBeanName == null
        && path == null
        && beanName != null
        && beanName.contains(".")) {
      targetBeanName = beanName.substring(0, beanName.indexOf('.'));
      path = beanName.substring(beanName.indexOf('.') + 1);
    }
    if (path == null || (targetObject == null && targetBeanName == null))
      throw new IllegalArgumentException("set propertyPath, and targetObject or targetBeanName");
    if (targetBeanName != null && factory.isSingleton(targetBeanName))
      targetObject = factory.getBean(targetBeanName);
    if (resultType == null && targetObject != null)
      resultType = new BeanWrapperImpl(targetObject).getPropertyType(path);
  }

  @Override
  public @Nullable Object getObject() {
    if (path == null || (targetObject == null && factory == null))
      throw new FactoryBeanNotInitializedException();
    return new BeanWrapperImpl(
            targetObject != null
                ? targetObject
                : requireNonNull(factory).getBean(requireNonNull(targetBeanName)))
        .getPropertyValue(path);
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    return resultType;
  }

  /** Returns false, since the property may change. */
  @Override
  public boolean isSingleton() {
    return false;
  }
}

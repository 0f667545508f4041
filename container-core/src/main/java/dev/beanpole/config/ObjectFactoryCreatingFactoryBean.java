package dev.beanpole.config;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.ObjectFactory;
import org.jspecify.annotations.Nullable;

/** Gives an {@link ObjectFactory} that fetches a bean by name at each call. */
@SuppressWarnings("rawtypes")
public class ObjectFactoryCreatingFactoryBean extends AbstractFactoryBean<ObjectFactory> {
  private @Nullable String targetBeanName;

  public ObjectFactoryCreatingFactoryBean() {}

  public void setTargetBeanName(String name) {
    this.targetBeanName = name.strip();
  }

  @Override
  public Class<?> getObjectType() {
    return ObjectFactory.class;
  }

  @Override
  protected ObjectFactory<Object> createInstance() {
    String name = targetBeanName;
    BeanFactory factory = getBeanFactory();
    if (name == null || factory == null) throw new IllegalArgumentException("set targetBeanName");
    return () -> factory.getBean(name);
  }
}

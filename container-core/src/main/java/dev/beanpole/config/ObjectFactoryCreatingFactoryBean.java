package dev.beanpole.config;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.ObjectFactory;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Gives an {@link ObjectFactory} that fetches a bean by name at each call. */
@SuppressWarnings("rawtypes")
public class ObjectFactoryCreatingFactoryBean extends AbstractFactoryBean<ObjectFactory> {
  /** It also serves as the handler of a provider. Streams name this class. */
  record Lookup(BeanFactory factory, String name)
      implements ObjectFactory<Object>, InvocationHandler, Serializable {
    static Lookup of(@Nullable BeanFactory factory, @Nullable String name) {
      if (name == null || factory == null) throw new IllegalArgumentException("set targetBeanName");
      return new Lookup(factory, name);
    }

    @Override
    public Object getObject() {
      return factory.getBean(name);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) {
      return getObject();
    }
  }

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
    return Lookup.of(getBeanFactory(), targetBeanName);
  }
}

package dev.beanpole.config;

import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.factory.FactoryBean;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Gives the result of a public method. */
public class MethodInvokingFactoryBean extends MethodInvokingBean implements FactoryBean<Object> {
  private boolean singleton = true;
  private boolean invoked;
  private @Nullable Object result;

  public MethodInvokingFactoryBean() {}

  /** Sets whether the method is called once, or at each request. */
  public void setSingleton(boolean singleton) {
    this.singleton = singleton;
  }

  @Override
  public boolean isSingleton() {
    return singleton;
  }

  @Override
  public void afterPropertiesSet() throws Exception {
    prepare();
    if (singleton) result = invoke();
    invoked = true;
  }

  @Override
  public @Nullable Object getObject() throws Exception {
    if (!invoked) throw new FactoryBeanNotInitializedException();
    return singleton ? result : invoke();
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    Method method = method();
    return method == null ? null : method.getReturnType();
  }
}

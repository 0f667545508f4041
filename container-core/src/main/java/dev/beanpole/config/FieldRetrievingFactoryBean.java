package dev.beanpole.config;

import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.factory.BeanFactoryUtils;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import dev.beanpole.lifecycle.BeanNameAware;
import dev.beanpole.lifecycle.InitializingBean;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Gives the value of a public field. With no property set, the bean's name is the static field. */
public class FieldRetrievingFactoryBean
    implements FactoryBean<Object>, BeanNameAware, BeanClassLoaderAware, InitializingBean {
  private final MemberTarget target = new MemberTarget("Field");
  private @Nullable String beanName;
  private @Nullable Field field;

  public FieldRetrievingFactoryBean() {}

  public void setTargetClass(@Nullable Class<?> targetClass) {
    target.type = targetClass;
  }

  public void setTargetObject(@Nullable Object targetObject) {
    target.object = targetObject;
  }

  public void setTargetField(@Nullable String name) {
    target.member = name;
  }

  /** Sets the class and the field at once, as in {@code java.sql.Types.INTEGER}. */
  public void setStaticField(String qualifiedName) {
    target.qualified = qualifiedName;
  }

  @Override
  public void setBeanName(String name) {
    this.beanName = BeanFactoryUtils.originalBeanName(name);
  }

  @Override
  public void setBeanClassLoader(ClassLoader classLoader) {
    target.loader = classLoader;
  }

  @Override
  public void afterPropertiesSet() throws ClassNotFoundException, NoSuchFieldException {
    if (target.type == null && target.object == null && target.qualified == null)
      target.qualified = beanName;
    field = target.field();
  }

  @Override
  public @Nullable Object getObject() throws IllegalAccessException {
    if (field == null) throw new FactoryBeanNotInitializedException();
    try {
      return Members.get(field, target.object);
    } catch (IllegalAccessException e) {
      throw e;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the field cannot be read", e);
    }
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    return field == null ? null : field.getType();
  }

  /** Returns false, since the field may change. */
  @Override
  public boolean isSingleton() {
    return false;
  }
}

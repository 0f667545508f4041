package dev.beanpole.lifecycle;

import dev.beanpole.definition.PropertyValues;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import org.jspecify.annotations.Nullable;

/** A base class for processors that were written before the interfaces had default methods. */
public abstract class InstantiationAwareBeanPostProcessorAdapter
    implements SmartInstantiationAwareBeanPostProcessor {
  public InstantiationAwareBeanPostProcessorAdapter() {}

  /** Calls {@link #postProcessPropertyValues}, if the subclass has that older form. */
  @Override
  public @Nullable PropertyValues postProcessProperties(
      PropertyValues values, Object bean, String beanName) {
    try {
      boolean older =
          getClass()
                  .getMethod(
                      "postProcessPropertyValues",
                      PropertyValues.class,
                      PropertyDescriptor[].class,
                      Object.class,
                      String.class)
                  .getDeclaringClass()
              != InstantiationAwareBeanPostProcessorAdapter.class;
      return older
          ? postProcessPropertyValues(
              values,
              Introspector.getBeanInfo(bean.getClass()).getPropertyDescriptors(),
              bean,
              beanName)
          : values;
    } catch (NoSuchMethodException | IntrospectionException e) {
      throw new IllegalStateException(
          "the properties of " + bean.getClass().getName() + " cannot be listed", e);
    }
  }

  /** Returns the property values to set, or null to set none. */
  public @Nullable PropertyValues postProcessPropertyValues(
      PropertyValues values, PropertyDescriptor[] properties, Object bean, String beanName) {
    return values;
  }
}

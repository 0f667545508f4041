package dev.beanpole.config;

import dev.beanpole.convert.PropertyEditorRegistrar;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.lifecycle.Ordered;
import java.beans.PropertyEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Registers property editors with the factory. */
public class CustomEditorConfigurer implements BeanFactoryPostProcessor, Ordered {
  private PropertyEditorRegistrar[] registrars = {};
  private Map<Class<?>, Class<? extends PropertyEditor>> editors = Map.of();
  private int order = LOWEST_PRECEDENCE;

  public CustomEditorConfigurer() {}

  public void setPropertyEditorRegistrars(PropertyEditorRegistrar @Nullable ... registrars) {
    this.registrars = registrars == null ? new PropertyEditorRegistrar[0] : registrars.clone();
  }

  /** Sets the editor class for each type. */
  public void setCustomEditors(Map<Class<?>, Class<? extends PropertyEditor>> editors) {
    this.editors = editors;
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    for (PropertyEditorRegistrar registrar : registrars)
      factory.addPropertyEditorRegistrar(registrar);
    editors.forEach(factory::registerCustomEditor);
  }
}

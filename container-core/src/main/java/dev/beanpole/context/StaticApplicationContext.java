package dev.beanpole.context;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.GenericBeanDefinition;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.factory.DefaultListableBeanFactory;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A context for tests, whose beans and messages are added in code. It gives beans even before it is
 * refreshed.
 */
@SuppressWarnings("this-escape")
public class StaticApplicationContext extends GenericApplicationContext {
  private final StaticMessageSource messages = new StaticMessageSource();

  public StaticApplicationContext() {
    this(null);
  }

  public StaticApplicationContext(@Nullable ApplicationContext parent) {
    super(parent);
    getBeanFactory().registerSingleton(MESSAGE_SOURCE_BEAN_NAME, messages);
  }

  @Override
  final DefaultListableBeanFactory active() {
    return getDefaultListableBeanFactory();
  }

  public final StaticMessageSource getStaticMessageSource() {
    return messages;
  }

  public void addMessage(String code, Locale locale, String message) {
    messages.addMessage(code, locale, message);
  }

  public void registerSingleton(String name, Class<?> type) {
    registerSingleton(name, type, null);
  }

  public void registerSingleton(
      String name, Class<?> type, @Nullable MutablePropertyValues properties) {
    registerBeanDefinition(
        name, definition(type, properties, AbstractBeanDefinition.SCOPE_DEFAULT));
  }

  public void registerPrototype(String name, Class<?> type) {
    registerPrototype(name, type, null);
  }

  public void registerPrototype(
      String name, Class<?> type, @Nullable MutablePropertyValues properties) {
    registerBeanDefinition(name, definition(type, properties, BeanDefinition.SCOPE_PROTOTYPE));
  }

  private static BeanDefinition definition(
      Class<?> type, @Nullable MutablePropertyValues properties, String scope) {
    GenericBeanDefinition definition = new GenericBeanDefinition();
    definition.setBeanClass(type);
    definition.setPropertyValues(properties);
    definition.setScope(scope);
    return definition;
  }
}

package dev.beanpole.samples.benchmarks;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.io.ClassPathResource;

final class SpringContainer implements Container {
  private final ConfigurableListableBeanFactory factory;

  private SpringContainer(ConfigurableListableBeanFactory factory) {
    this.factory = factory;
  }

  static Container start(String file, boolean context) {
    if (context)
      return new SpringContainer(new ClassPathXmlApplicationContext(file).getBeanFactory());
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    new XmlBeanDefinitionReader(factory).loadBeanDefinitions(new ClassPathResource(file));
    if (factory.containsBean("configurer"))
      ((BeanFactoryPostProcessor) factory.getBean("configurer")).postProcessBeanFactory(factory);
    factory.freezeConfiguration();
    return new SpringContainer(factory);
  }

  @Override
  public Object bean(String name) {
    return factory.getBean(name);
  }

  @Override
  public Object bean(String name, Object argument) {
    return factory.getBean(name, argument);
  }

  @Override
  public Object bean(Class<?> type) {
    return factory.getBean(type);
  }

  @Override
  public String[] names() {
    return factory.getBeanDefinitionNames();
  }

  @Override
  public void close() {
    factory.destroySingletons();
  }
}

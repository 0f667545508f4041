package dev.beanpole.samples.benchmarks;

import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.xml.ClassPathXmlApplicationContext;
import dev.beanpole.xml.XmlBeanFactory;

final class BeanpoleContainer implements Container {
  private final ConfigurableListableBeanFactory factory;

  private BeanpoleContainer(ConfigurableListableBeanFactory factory) {
    this.factory = factory;
  }

  static Container start(String file, boolean context) {
    return new BeanpoleContainer(
        context
            ? new ClassPathXmlApplicationContext(file).getBeanFactory()
            : new XmlBeanFactory(new ClassPathResource(file)));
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

package dev.beanpole.samples.quickstart;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.xml.XmlBeanFactory;

/** Loads {@code beans.xml} and uses a bean. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    BeanFactory factory = new XmlBeanFactory(new ClassPathResource("beans.xml"));
    Greeter greeter = (Greeter) factory.getBean("greeter");
    System.out.println(greeter.greet());
  }
}

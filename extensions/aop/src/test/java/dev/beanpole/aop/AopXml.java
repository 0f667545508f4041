package dev.beanpole.aop;

import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;

/** Bean files with the aop prefix. In them, {@code @Texts} names one of the {@link Shapes}. */
final class AopXml {
  static final String NOTES =
      "<bean id='seen' class='java.util.ArrayList'/><bean id='notes' class='@Notes' c:name='n' c:seen-ref='seen'/>";

  private AopXml() {}

  static String wrap(String elements) {
    return "<beans xmlns:aop='http://www.springframework.org/schema/aop'>"
        + elements.replace("class='@", "class='dev.beanpole.aop.Shapes$")
        + "</beans>";
  }

  static GenericXmlApplicationContext context(String elements) {
    return Beans.context(wrap(elements));
  }

  /** The advice stands on line 3. */
  static String aspect(String advice) {
    return NOTES
        + "<aop:config><aop:aspect ref='notes'>\n<aop:"
        + advice
        + "/>\n</aop:aspect></aop:config>";
  }
}

package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@link Component} whose {@link Bean} methods define further beans. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Component
public @interface Configuration {
  /** The bean's name. By default it is the class's, with a small first letter. */
  @AliasFor(annotation = Component.class)
  String value() default "";

  /** Whether a call to a bean method returns the managed bean. That needs a subclass. */
  boolean proxyBeanMethods() default true;
}

package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the container override a method to return a bean, as {@code <lookup-method>} does. The
 * method's arguments go to that bean's constructor.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Lookup {
  /** The bean's name. By default it is the bean of the method's result type. */
  String value() default "";
}

package dev.beanpole.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the value of a static field in the place of a bean. The value is used as it is: it is not
 * injected, proxied, initialised or destroyed.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface ReplaceBean {
  /**
   * The bean's name. By default it is the one bean of the field's type, or among several the one
   * with the field's name.
   */
  String value() default "";
}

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
   * The bean's name. By default it is the bean that would be injected into the field: by its type
   * and qualifier, then the primary one, then the one with its name.
   */
  String value() default "";
}

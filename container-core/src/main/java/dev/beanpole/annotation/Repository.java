package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@link Component} that stores data. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Component
public @interface Repository {
  /** The bean's name. By default it is the class's, with a small first letter. */
  @AliasFor(annotation = Component.class)
  String value() default "";
}

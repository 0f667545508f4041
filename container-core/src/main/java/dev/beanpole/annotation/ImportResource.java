package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reads bean files. It needs container-xml. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface ImportResource {
  /** The same as {@link #locations}. */
  @AliasFor("locations")
  String[] value() default {};

  @AliasFor("value")
  String[] locations() default {};
}

package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Has a constructor, field or method wired by type. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.CONSTRUCTOR,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.FIELD,
  ElementType.ANNOTATION_TYPE
})
public @interface Autowired {
  /** Whether a missing bean is an error. */
  boolean required() default true;
}

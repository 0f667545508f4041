package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a method called for the events of its parameter's type. What it returns is published in turn.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface EventListener {
  /** The same as {@link #classes}. */
  @AliasFor("classes")
  Class<?>[] value() default {};

  /** The events, in place of the parameter's type. */
  @AliasFor("value")
  Class<?>[] classes() default {};

  /** An expression that must hold. It sees the parameter as {@code #name}. */
  String condition() default "";
}

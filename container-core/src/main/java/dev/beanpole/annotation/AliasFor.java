package dev.beanpole.annotation;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes an annotation's attribute mean the same as another: its own, or a meta-annotation's. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AliasFor {
  /** The same as {@link #attribute}. */
  String value() default "";

  /** The other attribute. In a meta-annotation, it has this one's name by default. */
  String attribute() default "";

  /** The meta-annotation that has the other attribute. By default it is this annotation. */
  Class<? extends Annotation> annotation() default Annotation.class;
}

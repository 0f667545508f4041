package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a method's result a bean. Its parameters are autowired. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Bean {
  /** The same as {@link #name}. */
  @AliasFor("name")
  String[] value() default {};

  /** The name and then aliases. By default it is the method's name. */
  @AliasFor("value")
  String[] name() default {};

  boolean autowireCandidate() default true;

  String initMethod() default "";

  /** By default a public {@code close} or {@code shutdown}. Empty text means none. */
  String destroyMethod() default "(inferred)";
}

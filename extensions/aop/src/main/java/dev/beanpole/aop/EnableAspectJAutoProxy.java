package dev.beanpole.aop;

import dev.beanpole.annotation.Import;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a configuration class, does what {@code <aop:aspectj-autoproxy/>} does. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import({})
public @interface EnableAspectJAutoProxy {
  boolean proxyTargetClass() default false;

  boolean exposeProxy() default false;
}

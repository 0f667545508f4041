package dev.beanpole.aop.internal;

import java.io.Serializable;

/** Lets a bean that holds a scoped proxy be serialised, as a session's beans are. */
public interface Replaceable extends Serializable {
  Object writeReplace();
}

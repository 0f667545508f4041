package dev.beanpole.aop.internal;

import java.io.Serializable;

/** Has a stream ask a scoped proxy of interfaces for what to write in its place. */
public interface Replaceable extends Serializable {
  /** A target source whose proxy is found again by a reference, and is not copied. */
  interface Source {
    Serializable reference();
  }

  Object writeReplace();
}

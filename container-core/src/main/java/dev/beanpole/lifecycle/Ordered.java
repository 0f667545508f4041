package dev.beanpole.lifecycle;

/** Gives an object a place among others of its kind. Lower numbers come first. */
public interface Ordered {
  int HIGHEST_PRECEDENCE = Integer.MIN_VALUE;
  int LOWEST_PRECEDENCE = Integer.MAX_VALUE;

  int getOrder();
}

package dev.beanpole.aop.pointcut;

/** Chooses the classes that advice applies to. */
@FunctionalInterface
public interface ClassFilter {
  ClassFilter TRUE = type -> true;

  boolean matches(Class<?> type);
}

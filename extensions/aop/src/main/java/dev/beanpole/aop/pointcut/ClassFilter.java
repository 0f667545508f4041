package dev.beanpole.aop.pointcut;

/** Chooses the classes that advice applies to. */
@FunctionalInterface
public interface ClassFilter {
  ClassFilter TRUE = new Everything.Classes();

  boolean matches(Class<?> type);
}

package dev.beanpole.aop.pointcut;

/** Says where advice applies: at the methods that match, in the classes that match. */
public interface Pointcut {
  Pointcut TRUE = new Everything();

  ClassFilter getClassFilter();

  MethodMatcher getMethodMatcher();
}

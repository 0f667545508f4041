package dev.beanpole.aop.internal.aspect;

/** When advice runs. In an annotated aspect they nest in this order, the first outermost. */
public enum AdviceKind {
  AROUND("around", "Around"),
  BEFORE("before", "Before"),
  AFTER("after", "After"),
  AFTER_RETURNING("after-returning", "AfterReturning"),
  AFTER_THROWING("after-throwing", "AfterThrowing");

  public final String element;
  final String annotation;

  AdviceKind(String element, String annotation) {
    this.element = element;
    this.annotation = "org.aspectj.lang.annotation." + annotation;
  }
}

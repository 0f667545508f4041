package dev.beanpole.aop.target;

/** A new instance of a prototype bean for each call, which is destroyed afterwards. */
public class PrototypeTargetSource extends BeanTargetSource {
  private static final long serialVersionUID = 1L;

  public PrototypeTargetSource() {}

  @Override
  final boolean needsPrototype() {
    return true;
  }

  @Override
  public Object getTarget() {
    return fetch();
  }

  @Override
  public void releaseTarget(Object target) {
    destroy(target);
  }
}

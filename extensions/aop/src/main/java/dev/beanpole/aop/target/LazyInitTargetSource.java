package dev.beanpole.aop.target;

import org.jspecify.annotations.Nullable;

/** Fetches its bean at the first call, and keeps it. Give that bean {@code lazy-init="true"}. */
@SuppressWarnings("serial") // It can be serialised if its target can.
public class LazyInitTargetSource extends BeanTargetSource {
  private static final long serialVersionUID = 1L;

  // Written under the lock of this object.
  private volatile @Nullable Object target;

  public LazyInitTargetSource() {}

  @Override
  final boolean needsPrototype() {
    return false;
  }

  @Override
  public Object getTarget() {
    Object known = target;
    // No lock is held while the bean is made, since its own code may come back here.
    return known != null ? known : keep(fetch());
  }

  private synchronized Object keep(Object fetched) {
    Object known = target;
    if (known != null) return known;
    postProcessTargetObject(fetched);
    target = fetched;
    return fetched;
  }

  /** Override this to prepare the target before its first call. */
  protected void postProcessTargetObject(Object target) {}
}

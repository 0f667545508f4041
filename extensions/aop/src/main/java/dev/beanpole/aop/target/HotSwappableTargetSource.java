package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A target that can be replaced while its proxies are in use. */
public class HotSwappableTargetSource implements TargetSource, Serializable {
  private static final long serialVersionUID = 1L;

  private final AtomicReference<Object> target;

  public HotSwappableTargetSource(Object initial) {
    target = new AtomicReference<>(checked(initial));
  }

  /** Returns the old target. */
  public Object swap(Object next) {
    return requireNonNull(target.getAndSet(checked(next)));
  }

  private static Object checked(@Nullable Object target) {
    if (target == null) throw new IllegalArgumentException("the target must not be null");
    return target;
  }

  @Override
  public Class<?> getTargetClass() {
    return getTarget().getClass();
  }

  @Override
  public Object getTarget() {
    return requireNonNull(target.get());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HotSwappableTargetSource that && getTarget().equals(that.getTarget());
  }

  /** It stays the same when the target is swapped. */
  @Override
  public int hashCode() {
    return HotSwappableTargetSource.class.hashCode();
  }
}

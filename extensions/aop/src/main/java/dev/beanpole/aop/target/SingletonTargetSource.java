package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Always the same target. */
public class SingletonTargetSource implements TargetSource {
  private final Object target;

  public SingletonTargetSource(Object target) {
    this.target = requireNonNull(target);
  }

  @Override
  public Class<?> getTargetClass() {
    return target.getClass();
  }

  @Override
  public boolean isStatic() {
    return true;
  }

  @Override
  public Object getTarget() {
    return target;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SingletonTargetSource that && target.equals(that.target);
  }

  @Override
  public int hashCode() {
    return target.getClass().hashCode();
  }
}

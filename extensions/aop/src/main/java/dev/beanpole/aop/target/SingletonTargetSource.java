package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Always the same target. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class SingletonTargetSource implements TargetSource, Serializable {
  private static final long serialVersionUID = 1L;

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

package dev.beanpole.factory;

import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.error.ScopeNotActiveException;
import dev.beanpole.lifecycle.Ordered;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks beans of a type up on demand, and copes with none or several. */
public interface ObjectProvider<T> extends ObjectFactory<T>, Iterable<T> {
  /** Returns the one bean. If a new one is made, the arguments replace the definition's. */
  T getObject(@Nullable Object... arguments);

  /**
   * Returns null if there is no such bean or its scope is inactive, and fails if there are several.
   */
  @Nullable T getIfAvailable();

  default T getIfAvailable(Supplier<T> fallback) {
    T bean = getIfAvailable();
    return bean != null ? bean : fallback.get();
  }

  default void ifAvailable(Consumer<T> action) {
    offer(getIfAvailable(), action);
  }

  /** Returns null if there is no such bean, or several without a primary one. */
  default @Nullable T getIfUnique() {
    try {
      return getIfAvailable();
    } catch (NoUniqueBeanDefinitionException e) {
      return null;
    }
  }

  default T getIfUnique(Supplier<T> fallback) {
    T bean = getIfUnique();
    return bean != null ? bean : fallback.get();
  }

  default void ifUnique(Consumer<T> action) {
    offer(getIfUnique(), action);
  }

  private void offer(@Nullable T bean, Consumer<T> action) {
    try {
      if (bean != null) action.accept(bean);
    } catch (ScopeNotActiveException e) {
      // A scoped proxy shows only at a call that there is no bean behind it.
    }
  }

  /** Returns all the beans in the order of registration. */
  Stream<T> stream();

  /** Returns all the beans, sorted as {@link Ordered} says. */
  Stream<T> orderedStream();

  @Override
  default Iterator<T> iterator() {
    return stream().iterator();
  }
}

package dev.beanpole.factory.internal.spi;

import dev.beanpole.error.Problem;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One library's callback interfaces. The engine knows none of them by itself. */
public interface Dialect {
  /** Returns the factory-bean interface that the class implements, or null. */
  default @Nullable Class<?> factoryInterface(Class<?> type) {
    return null;
  }

  /** Returns the bean as an adapter, or null if it is no factory bean. */
  default @Nullable FactoryBeanAdapter adapter(Object bean) {
    return null;
  }

  /**
   * Tells whether factory beans of this class can give products of other types beside their main
   * one.
   */
  default boolean hasSeveralProducts(Class<?> type) {
    return false;
  }

  /** Tells whether making or destroying a bean of this class may involve any of the callbacks. */
  default boolean serves(Class<?> type) {
    return false;
  }

  /** Hands the bean its name and whatever else it asks for. */
  default void makeAware(Object bean, String name) throws Throwable {}

  default boolean isInitializing(Object bean) {
    return false;
  }

  default void initialize(Object bean) throws Throwable {}

  default boolean isDisposable(Object bean) {
    return false;
  }

  default void dispose(Object bean) throws Throwable {}

  default void afterSingletons(Object bean) throws Throwable {}

  /** Returns the bean's place in an order, or null if it states none. */
  default @Nullable Integer order(Object bean) {
    return null;
  }

  /** Returns the place that a bean's declaration gives it, which outranks its own, or null. */
  default @Nullable Integer declaredOrder(String name) {
    return null;
  }

  /** Tells whether the setter belongs to a callback, and so is not to be autowired. */
  default boolean isCallback(Class<?> type, Method setter) {
    return false;
  }

  /** Returns a provider that resolves the dependency on demand, if its type is one of those. */
  default @Nullable Object provider(Dependency dependency) {
    return null;
  }

  /** Returns an error or a warning if beans of this class ask for what cannot be served. */
  default @Nullable Problem objection(Class<?> type, String subject, @Nullable Object source) {
    return null;
  }

  /** Told once the factory post-processors have run. */
  default void definitionsProcessed() {}

  /** Told once the declared bean post-processors are in place. */
  default void processorsAdded() {}

  /** Told of each new singleton, and of each inner bean of one. */
  default void singletonMade(Object bean, String name, boolean inner) {}

  /**
   * Told after a parallel start of the order in which a serial one would have finished the beans.
   */
  default void madeInParallel(List<String> serialOrder) {}

  /** Returns the bean as something to start and stop, or null if it is not one. */
  default @Nullable Startable startable(Object bean) {
    return null;
  }

  /** Returns a value as an interface that it does not have, if this dialect can adapt it. */
  default @Nullable Object adapt(Object value, Class<?> type) {
    return null;
  }

  /** Returns what gives a place its value anew for each bean, or null. */
  default @Nullable Supplier<?> supplier(Dependency dependency) {
    return null;
  }
}

package dev.beanpole.factory;

import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.CustomScope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scope, as the engine sees it. */
record RegisteredScope(Scope scope) implements CustomScope {
  static CustomScope of(Scope scope) {
    return new RegisteredScope(scope);
  }

  @Override
  public Object get(String name, Supplier<Object> creator) {
    return NullBean.wrap(scope.get(name, creator::get));
  }

  @Override
  public void onDestruction(String name, Runnable callback) {
    scope.registerDestructionCallback(name, callback);
  }

  @Override
  public @Nullable Object contextual(String key) {
    return scope.resolveContextualObject(key);
  }
}

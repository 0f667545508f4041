package dev.beanpole.factory.internal.assembler;

import dev.beanpole.error.internal.Fault;
import org.jspecify.annotations.Nullable;

/** The shortcut to a new product of a factory bean. */
record Product(Production production) implements Shortcut {
  @Override
  public boolean serves(@Nullable Object @Nullable [] given) {
    return !production.adapter().isSingleton();
  }

  @Override
  public Object make(@Nullable Object @Nullable [] given) {
    try {
      return production.make();
    } catch (Fault fault) {
      throw new Failure(fault)
          .through(
              new ProductFrame(production.assembler(), production.adapter(), production.name()));
    }
  }
}

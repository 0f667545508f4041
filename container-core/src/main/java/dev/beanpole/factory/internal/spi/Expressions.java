package dev.beanpole.factory.internal.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the expressions in the texts of definitions. Only a context has one. */
public interface Expressions {
  /** Text with expressions in it, parsed. */
  interface Template {
    @Nullable Object evaluate();

    /** Returns the names of the beans that the expressions mention. */
    default List<String> beans() {
      return List.of();
    }
  }

  /** Returns null if the text is plain. The source is where the text stands, for errors. */
  @Nullable Template parse(String text, @Nullable Object source);
}

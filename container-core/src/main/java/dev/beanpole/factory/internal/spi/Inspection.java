package dev.beanpole.factory.internal.spi;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a container has while its files are checked and not run. None of the user's code may run.
 */
public interface Inspection {
  /** The code of a problem that is no fault: only running the program would tell. */
  String RUN_TIME = "run-time";

  /** What the checker may know only a part of. */
  enum Gap {
    NAMES,
    PLACEHOLDERS,
    CONVERSIONS,
    SCOPES,
    /** A configurer may decode the values that its files have. */
    DECODING,
    /** Spring may serve the annotations that we refuse. */
    ANNOTATIONS
  }

  void report(Problem problem);

  /** Notes a gap. The reason completes "not checked, since". */
  void open(Gap gap, String reason);

  /** Notes a text whose placeholders failed, so that nothing more is said about it. */
  void unresolved(String text);

  /** Tells whether making this bean runs only our own code. */
  boolean mayMake(AbstractBeanDefinition definition, @Nullable Class<?> type);

  /** Returns a declared post-processor, or null if it cannot be made without the user's code. */
  @Nullable Object processor(String name);

  /** Tells whether a bean whose type is not settled may turn out to be of this one. */
  boolean couldAppear(Class<?> type);

  /**
   * Returns the notes of a search for a misspelt name, or none once many names have been searched
   * for.
   */
  List<String> suggest(String key, Supplier<List<String>> search);

  /** Adds a line to the graph, which is no dependency. */
  void link(String from, String to, String label, @Nullable Object source);
}

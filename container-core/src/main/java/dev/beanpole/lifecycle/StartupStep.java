package dev.beanpole.lifecycle;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One timed piece of a start. */
public interface StartupStep extends AutoCloseable {
  /** A step's tags, in the order in which they were added. */
  interface Tags extends Iterable<Tag> {}

  /** A key and its value. */
  interface Tag {
    String getKey();

    String getValue();
  }

  String getName();

  long getId();

  /** Returns the id of the step that was open on this thread when this one began, or null. */
  @Nullable Long getParentId();

  StartupStep tag(String key, String value);

  /** The supplier is called only if the tag is recorded. */
  StartupStep tag(String key, Supplier<String> value);

  Tags getTags();

  void end();

  @Override
  default void close() {
    end();
  }
}

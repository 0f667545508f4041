package dev.beanpole.lifecycle;

import java.util.Collections;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The default recorder. */
final class NoStartup implements ApplicationStartup {
  @Override
  public StartupStep start(String name) {
    return new Step(name);
  }

  private record Step(String getName) implements StartupStep {
    @Override
    public long getId() {
      return 0;
    }

    @Override
    public @Nullable Long getParentId() {
      return null;
    }

    @Override
    public StartupStep tag(String key, String value) {
      return this;
    }

    @Override
    public StartupStep tag(String key, Supplier<String> value) {
      return this;
    }

    @Override
    public Tags getTags() {
      return Collections::emptyIterator;
    }

    @Override
    public void end() {}
  }
}

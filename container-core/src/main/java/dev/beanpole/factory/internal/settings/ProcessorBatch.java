package dev.beanpole.factory.internal.settings;

import java.util.ArrayList;
import java.util.List;

/** Factory post-processors that are applied together, and what they leave for each other. */
public final class ProcessorBatch {
  public final List<?> members;

  /** Work to do after the last member, in case that one did not. */
  public final List<Runnable> afterwards = new ArrayList<>();

  public ProcessorBatch(List<?> members) {
    this.members = members;
  }
}

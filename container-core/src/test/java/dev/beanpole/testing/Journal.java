package dev.beanpole.testing;

import dev.beanpole.factory.DefaultListableBeanFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Records what the parts of a graph do, and lets a test step in at each event. */
public final class Journal {
  public final List<String> events = Collections.synchronizedList(new ArrayList<>());
  public final List<Part> parts = Collections.synchronizedList(new ArrayList<>());
  public volatile Consumer<String> hook = event -> {};

  public void record(String event) {
    hook.accept(event);
    events.add(event);
  }

  /** Loads parts, which find this journal as the bean "journal". */
  public DefaultListableBeanFactory load(String elements) {
    DefaultListableBeanFactory factory = Beans.load(elements);
    factory.registerSingleton("journal", this);
    return factory;
  }
}

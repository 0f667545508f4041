package dev.beanpole.factory.internal.query;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The kept answers to queries by type, while the definitions stay as they are. A bean that turns
 * out to be of another type than was predicted, as every factory bean does, leaves them standing:
 * each answer then looks at that bean alone. Otherwise every autowired bean would look at them all.
 */
final class Answers {
  /**
   * The beans of one type.
   *
   * @param members the names again, to look one up
   * @param unsettled the beans whose type could change without notice
   * @param seen how many surprises it takes into account
   * @param examined how many beans it took to work it out
   */
  record Answer(
      List<String> names, Set<String> members, List<String> unsettled, int seen, int examined) {}

  final int revision;
  private final Map<Type, Answer> byType = new ConcurrentHashMap<>();

  // Both guarded by this object.
  private final List<String> surprises = new ArrayList<>();
  private final Set<String> factories = new HashSet<>();

  // The number of surprises, so that a kept answer is read without the lock.
  private volatile int surpriseCount;

  Answers(int revision) {
    this.revision = revision;
  }

  @Nullable Answer get(Type type) {
    return byType.get(type);
  }

  void put(Type type, Answer answer) {
    byType.put(type, answer);
  }

  /** Notes that a bean's type is about to be worked out from that of its {@code factory-bean}. */
  synchronized void dependOn(String factory) {
    factories.add(factory);
  }

  /** Notes a bean's new instance. Returns false if other beans' types may have changed with it. */
  synchronized boolean absorb(String name) {
    surprises.add(name);
    surpriseCount = surprises.size();
    return !factories.contains(name);
  }

  int surpriseCount() {
    return surpriseCount;
  }

  synchronized List<String> surprises(int from, int to) {
    return List.copyOf(surprises.subList(from, to));
  }
}

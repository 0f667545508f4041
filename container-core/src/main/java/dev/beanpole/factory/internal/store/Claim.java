package dev.beanpole.factory.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thread's right to make a singleton, from the first request until it is published.
 *
 * <p>For example, a and b hold each other through setters, and two threads ask for one each:
 *
 * <pre>
 * thread 1 claims a and constructs it     thread 2 claims b and constructs it
 * thread 1 asks for b, and waits          thread 2 asks for a, which would close a circle
 *                                         so it borrows the unfinished a: the claims form a group
 *                                         b is finished, but not published, since it holds a
 * thread 1 gets b, and finishes a
 * the group has no unfinished member left, so both are published
 * </pre>
 *
 * Had a failed, b would have been destroyed, and no third thread would have seen either.
 */
public final class Claim {
  /** What of the unfinished bean a cycle could be given. */
  public enum Exposure {
    NOTHING,
    FACTORY_ONLY,
    ALL
  }

  public final String name;

  // The owner writes these three. Another thread reads them only while the owner waits in the
  // store or once it has finished there, so the store's lock makes them visible.

  /** The assembler's record of the work. */
  public @Nullable Object work;

  public Exposure exposure = Exposure.NOTHING;

  /** The bean's place in the list of singletons, or 0 to come last when it is published. */
  long place;

  /** Why the bean must not be published, once that is so. */
  volatile @Nullable String doom;

  // The rest is guarded by the store.
  Thread owner = Thread.currentThread();
  @Nullable Object bean;
  @Nullable Group group;
  List<Claim> holders = List.of();
  boolean cleaning;
  boolean closed;

  Claim(String name) {
    this.name = name;
  }

  public @Nullable String doom() {
    return doom;
  }

  /** Tells whether the unfinished bean can serve a request for itself or for its product. */
  public boolean canLend(boolean wantsFactory) {
    return exposure == Exposure.ALL || (exposure == Exposure.FACTORY_ONLY && wantsFactory);
  }

  /** Returns the threads that have to act before this claim ends. */
  Set<Thread> blockers() {
    if (closed) return Set.of();
    return bean == null || cleaning || group == null ? Set.of(owner) : group.unfinished.keySet();
  }

  /** Claims that hold each other's beans, and are published together. */
  static final class Group {
    final List<Claim> members = new ArrayList<>();
    final Map<Thread, Integer> unfinished = new HashMap<>();

    static Group of(Claim claim) {
      Group group = claim.group;
      if (group == null) {
        group = new Group();
        group.members.add(claim);
        if (claim.bean == null) group.count(claim.owner, 1);
        claim.group = group;
      }
      return group;
    }

    static void join(Group a, Group b) {
      if (a == b) return;
      Group large = a.members.size() >= b.members.size() ? a : b;
      Group small = large == a ? b : a;
      for (Claim member : small.members) member.group = large;
      large.members.addAll(small.members);
      for (Map.Entry<Thread, Integer> entry : small.unfinished.entrySet())
        large.count(entry.getKey(), entry.getValue());
    }

    void count(Thread thread, int change) {
      int now = unfinished.getOrDefault(thread, 0) + change;
      if (now == 0) unfinished.remove(thread);
      else unfinished.put(thread, now);
    }
  }
}

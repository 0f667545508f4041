package dev.beanpole.factory.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which thread waits for which claim. Guarded by the store. */
final class Waits {
  /** {@code gaveUpOn} is the thread's own claim that it has found no way to advance. */
  record Wait(Claim wanted, boolean wantsFactory, @Nullable Claim gaveUpOn) {
    boolean couldBorrow() {
      return !wanted.cleaning && (wanted.bean != null || wanted.canLend(wantsFactory));
    }
  }

  private final Map<Thread, Wait> byThread = new HashMap<>();

  boolean isEmpty() {
    return byThread.isEmpty();
  }

  void begin(Wait wait) {
    byThread.put(Thread.currentThread(), wait);
  }

  void end() {
    byThread.remove(Thread.currentThread());
  }

  /** Returns the waits that lead from this one back to the current thread, or none. */
  List<Wait> cycleFrom(Wait first) {
    List<Wait> path = new ArrayList<>();
    return search(first, path, new HashSet<>()) ? path : List.of();
  }

  private boolean search(Wait wait, List<Wait> path, Set<Thread> seen) {
    path.add(wait);
    for (Thread blocker : wait.wanted.blockers()) {
      if (blocker == Thread.currentThread()) return true;
      Wait next = byThread.get(blocker);
      if (next != null && seen.add(blocker) && search(next, path, seen)) return true;
    }
    path.remove(path.size() - 1);
    return false;
  }

  /** Tells whether every thread of a cycle has tried and failed to break it. */
  static boolean isHopeless(List<Wait> cycle) {
    Claim contested = cycle.get(cycle.size() - 1).wanted;
    for (Wait wait : cycle) {
      if (wait.couldBorrow() || wait.gaveUpOn != contested) return false;
      contested = wait.wanted;
    }
    return true;
  }
}

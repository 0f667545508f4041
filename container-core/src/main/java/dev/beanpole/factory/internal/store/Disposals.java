package dev.beanpole.factory.internal.store;

import dev.beanpole.internal.Log;
import dev.beanpole.lifecycle.DisposableBean;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which bean depends on which, and how to destroy each, so that dependents go first. */
public final class Disposals {
  private static final int FEW = 8;
  private static final int MOST_UNFILED = 1 << 16;

  private final SingletonStore store;
  // All guarded by the store, so that a bean and its entries here are taken in one step.
  private final Map<String, DisposableBean> disposables = new LinkedHashMap<>();
  private final Map<String, Collection<String>> dependents = new HashMap<>();
  private final Map<String, Collection<String>> dependencies = new HashMap<>();
  private final Map<String, Collection<String>> contained = new HashMap<>();

  // New edges, each a name and its dependent. They are filed late, as most are never asked for.
  private final List<String> unfiled = new ArrayList<>();
  private long edgesAdded;

  public Disposals(SingletonStore store) {
    this.store = store;
  }

  public void register(String name, DisposableBean disposable) {
    synchronized (store) {
      disposables.put(name, disposable);
    }
  }

  public void addDependent(String name, String dependent) {
    synchronized (store) {
      unfiled.add(name);
      unfiled.add(dependent);
      edgesAdded++;
      // A prototype adds the same edges without end.
      if (unfiled.size() >= MOST_UNFILED) file();
    }
  }

  /**
   * Records that a bean was given another, unless destruction has been past that one since it was
   * asked for, and so would never reach the dependent. Returns false then.
   */
  public boolean addDependent(String name, String dependent, Object bean, long asked) {
    synchronized (store) {
      if (store.isStale(name, bean, asked)) return false;
      addDependent(name, dependent);
      return true;
    }
  }

  private void file() {
    for (int i = 0; i < unfiled.size(); i += 2) {
      String name = unfiled.get(i);
      String dependent = unfiled.get(i + 1);
      if (add(dependents, name, dependent)) add(dependencies, dependent, name);
    }
    unfiled.clear();
  }

  /** Records an inner bean, which is destroyed right after the bean that contains it. */
  public void addContained(String inner, String outer) {
    synchronized (store) {
      add(contained, outer, inner);
      addDependent(inner, outer);
    }
  }

  // Most beans have few edges, and a list of those is a fraction of a hash set's size.
  private static boolean add(Map<String, Collection<String>> edges, String from, String to) {
    Collection<String> present = edges.get(from);
    if (present != null && present.contains(to)) return false;
    if (present == null) return edges.put(from, List.of(to)) == null;
    if (present.size() == 1 || present.size() == FEW) {
      present = present.size() == 1 ? new ArrayList<>(present) : new LinkedHashSet<>(present);
      edges.put(from, present);
    }
    return present.add(to);
  }

  private static void remove(Map<String, Collection<String>> edges, String from, String to) {
    Collection<String> present = edges.get(from);
    if (present == null || !present.contains(to)) return;
    if (present.size() == 1) edges.remove(from);
    else present.remove(to);
  }

  public List<String> dependentsOf(String name) {
    synchronized (store) {
      file();
      return List.copyOf(dependents.getOrDefault(name, List.of()));
    }
  }

  public List<String> dependenciesOf(String name) {
    synchronized (store) {
      file();
      return List.copyOf(dependencies.getOrDefault(name, List.of()));
    }
  }

  /** A bean on the way to destruction: its dependents, then itself, then its inner beans. */
  private static final class Step {
    final String name;

    final Iterator<String> before;
    final long edgesAdded;
    @Nullable DisposableBean disposable;
    @Nullable Iterator<String> inner;

    Step(
        String name,
        Collection<String> before,
        @Nullable DisposableBean disposable,
        long edgesAdded) {
      this.name = name;
      this.edgesAdded = edgesAdded;
      this.before = before.iterator();
      this.disposable = disposable;
    }
  }

  /** Destroys a bean and all that depend on it, but for those that this thread is still making. */
  public void destroy(String name) {
    destroy(name, true);
  }

  /**
   * Destroys the bean of a definition that has gone. Nothing that holds it is published, by any
   * thread.
   */
  public void invalidate(String name) {
    destroy(name, false);
  }

  // Keeps its own stack, as chains can be long.
  private void destroy(String name, boolean sparesOwn) {
    Deque<Step> stack = new ArrayDeque<>();
    stack.push(take(name, sparesOwn));
    while (!stack.isEmpty()) {
      Step step = stack.element();
      if (step.before.hasNext()) {
        stack.push(take(step.before.next(), sparesOwn));
      } else if (step.disposable != null) {
        dispose(step.name, step.disposable);
        step.disposable = null;
      } else if (step.inner == null) {
        step.inner = takeContained(step.name);
      } else if (step.inner.hasNext()) {
        stack.push(take(step.inner.next(), sparesOwn));
      } else {
        unlink(stack.pop());
      }
    }
  }

  private Step take(String name, boolean sparesOwn) {
    synchronized (store) {
      file();
      store.retire(name, sparesOwn);
      return new Step(name, orNone(dependents.remove(name)), disposables.remove(name), edgesAdded);
    }
  }

  private Iterator<String> takeContained(String name) {
    synchronized (store) {
      return orNone(contained.remove(name)).iterator();
    }
  }

  private void unlink(Step step) {
    synchronized (store) {
      // The bean may be in the making anew, and a new edge may be its own. An old one does no harm.
      if (edgesAdded != step.edgesAdded) return;
      for (String dependency : orNone(dependencies.remove(step.name)))
        remove(dependents, dependency, step.name);
    }
  }

  private static Collection<String> orNone(@Nullable Collection<String> names) {
    return names == null ? List.of() : names;
  }

  /** Runs a destroy callback. Its failure is logged, so that the rest still run. */
  public static void dispose(String name, DisposableBean disposable) {
    try {
      disposable.destroy();
    } catch (Throwable e) {
      Log.warn("destroying bean '" + name + "' failed", e);
    }
  }

  /** Destroys everything, last made first. Beans in the making are destroyed by their threads. */
  public void destroyAll() {
    store.beginClosing();
    while (true) {
      List<String> names;
      synchronized (store) {
        if (disposables.isEmpty()) {
          unfiled.clear();
          dependents.clear();
          dependencies.clear();
          contained.clear();
          store.endClosing();
          return;
        }
        names = new ArrayList<>(disposables.keySet());
      }
      for (int i = names.size() - 1; i >= 0; i--) destroy(names.get(i));
    }
  }

  /** Cleans up after a claim that failed: nothing that held its bean survives. */
  public void abandon(Claim failed) {
    List<Claim> condemned = store.condemn(failed);
    try {
      for (int i = condemned.size() - 1; i >= 0; i--) destroy(condemned.get(i).name);
    } finally {
      store.release(condemned);
    }
  }
}

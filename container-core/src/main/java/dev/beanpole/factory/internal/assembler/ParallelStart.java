package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.store.StartThread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the eager singletons on several threads, each once those that it needs exist. The calling
 * thread only waits.
 */
final class ParallelStart {
  private static final int LONGEST_PATH = 20;

  private final Assembler assembler;
  private final Consumer<Entry> maker;
  private final StartGraph graph;

  // All guarded by this object.
  private final PriorityQueue<StartGraph.Node> ready =
      new PriorityQueue<>(Comparator.comparingInt(node -> node.rank));
  private final SortedMap<StartGraph.Node, Throwable> failures =
      new TreeMap<>(Comparator.comparingInt(node -> node.rank));
  private final Map<Thread, StartGraph.Node> running = new HashMap<>();
  private boolean stopped;

  /** The maker passes over a bean that is not an eager singleton. */
  ParallelStart(Assembler assembler, List<Entry> eager, Consumer<Entry> maker) {
    this.assembler = assembler;
    this.maker = maker;
    this.graph = new StartGraph(assembler, eager);
  }

  /**
   * Returns the order in which a serial start would finish the beans. Some may be left for the
   * caller to make.
   */
  List<String> run(int threads) {
    synchronized (this) {
      graph.tasks.forEach(this::offer);
    }
    List<Thread> workers = new ArrayList<>();
    try {
      for (int i = 1; i <= Math.min(threads, graph.tasks.size()); i++) {
        Thread worker = new StartThread(this::work, i);
        worker.start();
        workers.add(worker);
      }
    } finally {
      await(workers);
    }
    synchronized (this) {
      if (failures.isEmpty()) return graph.order;
      Throwable first = requireNonNull(failures.get(failures.firstKey()));
      if (first instanceof BeansException failure) throw withPath(failure, failures.firstKey());
      throw ParallelStart.<RuntimeException>asItIs(first);
    }
  }

  /** A serial start lets an exception through even if nothing declares it. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> RuntimeException asItIs(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** An interrupt goes to the beans in the making, and the caller keeps it for the rest. */
  private void await(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stop(-1);
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  /** Hands out no further bean, and interrupts those that a serial start makes after a rank. */
  private synchronized void stop(int rank) {
    stopped = true;
    running.forEach(
        (worker, task) -> {
          if (task.rank > rank) worker.interrupt();
        });
  }

  private void offer(StartGraph.Node task) {
    if (task.unmet == 0 && !task.serial) ready.add(task);
  }

  private void work() {
    for (StartGraph.Node task = take(); task != null; task = take()) {
      Throwable failure = null;
      try {
        maker.accept(task.entry);
      } catch (Throwable e) {
        failure = e;
      }
      finish(task, failure);
    }
  }

  private synchronized StartGraph.@Nullable Node take() {
    while (ready.isEmpty() && !running.isEmpty() && !stopped) {
      try {
        wait();
      } catch (InterruptedException e) {
        // A bean has left the flag set on a thread that is not its own.
      }
    }
    if (ready.isEmpty() || stopped) return null;
    running.put(Thread.currentThread(), ready.element());
    return ready.remove();
  }

  private synchronized void finish(StartGraph.Node task, @Nullable Throwable failure) {
    running.remove(Thread.currentThread());
    if (failure instanceof BeansException own
        && own.contains(BeanCurrentlyInCreationException.class)) {
      stopped =
          true; // A constructor's code may be in the cycle, which the caller's order may solve.
    } else if (failure != null) {
      failures.put(task, failure);
      stop(task.rank);
    }
    for (StartGraph.Node next : task.waiting) {
      next.unmet--;
      offer(next);
    }
    notifyAll();
  }

  /** Adds the beans that would have been waiting in a serial start. */
  private BeansException withPath(BeansException failure, StartGraph.Node failed) {
    if (failed.asker == null) return failure;
    List<String> path = new ArrayList<>();
    StartGraph.Node node = failed;
    for (; node.asker != null; node = node.asker) {
      Site site = requireNonNull(node.site);
      if (path.size() < LONGEST_PATH)
        path.add(
            "needed by '"
                + node.asker.entry.name
                + "' ("
                + Problems.place(
                    site.source() != null ? site.source() : node.asker.entry.definition.getSource())
                + ", "
                + site
                + ")");
    }
    return new BeanCreationException(
        node.entry.name,
        assembler.diagnostics.redactor().mask(Problems.extend(failure.getProblems(), null, path)),
        failure.getClass() == BeanCreationException.class ? failure.getCause() : failure);
  }
}

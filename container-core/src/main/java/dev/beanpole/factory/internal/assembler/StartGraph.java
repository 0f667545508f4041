package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The eager singletons as tasks that wait for each other. It walks the beans as a serial start
 * would, and makes one task of each cycle, which begins where the walk entered it.
 *
 * <p>It is only a forecast. A need that it misses is met by the thread that has it, as in any other
 * use of the container.
 */
final class StartGraph {
  /** A bean. The one by which the walk entered a cycle stands for all of that. */
  static final class Node {
    final Entry entry;
    final List<Node> needs = new ArrayList<>();
    final List<Node> waiting = new ArrayList<>();

    /** Who asks for it first in a serial start, and where. */
    @Nullable Node asker;

    @Nullable Site site;

    /** How many tasks it still waits for. Guarded by the start. */
    int unmet;

    /** Its place in the order in which a serial start finishes the beans. */
    int rank;

    /** Whether it is left to the calling thread, with all that needs it. */
    boolean serial;

    private boolean byType;
    private Iterator<Map.Entry<String, Site>> unvisited = Collections.emptyIterator();
    private final int entered;
    private int reaches;
    private @Nullable Node task;

    Node(Entry entry, int entered) {
      this.entry = entry;
      this.entered = entered;
      this.reaches = entered;
    }
  }

  /** Each comes after those that it waits for. */
  final List<Node> tasks = new ArrayList<>();

  /** The names in the order of their ranks. */
  final List<String> order = new ArrayList<>();

  private final Assembler assembler;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Deque<Node> unassigned = new ArrayDeque<>();

  StartGraph(Assembler assembler, List<Entry> eager) {
    this.assembler = assembler;
    for (Entry entry : eager) {
      if (!nodes.containsKey(entry.name) && assembler.store.get(entry.name) == null) walk(entry);
    }
    orderVagueBeans();
    for (Node task : tasks) {
      for (Node needed :
          task.needs.stream().map(node -> requireNonNull(node.task)).distinct().toList()) {
        if (needed == task) continue;
        task.serial |= needed.serial;
        task.unmet++;
        needed.waiting.add(task);
      }
    }
  }

  /** Tarjan's search for strongly connected components, on a stack of its own. */
  private void walk(Entry first) {
    Deque<Node> path = new ArrayDeque<>(List.of(enter(first)));
    while (!path.isEmpty()) {
      Node node = path.element();
      if (!node.unvisited.hasNext()) {
        leave(path.pop());
        if (!path.isEmpty())
          path.element().reaches = Math.min(path.element().reaches, node.reaches);
        continue;
      }
      Map.Entry<String, Site> need = node.unvisited.next();
      Entry entry = assembler.definitions.entry(need.getKey());
      if (entry == null || assembler.store.get(entry.name) != null) continue;
      Node next = nodes.get(entry.name);
      if (next == null) {
        next = enter(entry);
        next.asker = node;
        next.site = need.getValue();
        path.push(next);
      } else if (next.task == null) {
        node.reaches = Math.min(node.reaches, next.entered);
      }
      node.needs.add(next);
    }
  }

  private Node enter(Entry entry) {
    Node node = new Node(entry, nodes.size());
    nodes.put(entry.name, node);
    unassigned.push(node);
    try {
      ForeseenNeeds foreseen = new ForeseenNeeds(assembler, entry);
      node.unvisited = foreseen.beans.entrySet().iterator();
      node.byType = foreseen.byType;
      // Another scope may go by the thread.
      AbstractBeanDefinition definition = assembler.definitions.merged(entry);
      node.serial = !definition.isSingleton() && !definition.isPrototype();
    } catch (RuntimeException | LinkageError e) {
      node.serial = true; // Making it reports the fault, with its path.
    }
    return node;
  }

  private void leave(Node node) {
    node.rank = order.size();
    order.add(node.entry.name);
    if (node.reaches < node.entered) return;
    for (Node member = null; member != node; ) {
      member = unassigned.pop();
      member.task = node;
      if (member == node) continue;
      node.needs.addAll(member.needs);
      node.serial |= member.serial;
      node.byType |= member.byType;
    }
    tasks.add(node);
  }

  /**
   * A bean whose type shows only once it is made is seen by the later wiring by type, and not by
   * the earlier. So those keep their order.
   */
  private void orderVagueBeans() {
    if (tasks.stream().noneMatch(task -> task.byType)) return;
    List<Node> before = new ArrayList<>();
    Node vague = null;
    for (Node task : tasks) {
      if (task.serial) continue;
      if (isVague(task.entry)) {
        task.needs.addAll(before);
        before = new ArrayList<>(List.of(task));
        vague = task;
      } else if (task.byType) {
        if (vague != null) task.needs.add(vague);
        before.add(task);
      }
    }
  }

  private boolean isVague(Entry entry) {
    Type type = assembler.oracle.typeOf(entry.name, false);
    return type == null
        || (Types.raw(type) == Object.class
            && assembler.definitions.merged(entry).getFactoryMethodName() != null);
  }
}

package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import dev.beanpole.lifecycle.DisposableBean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One instance of a prototype bean for each thread. All are destroyed with the source. */
@SuppressWarnings(
    "serial") // A stream refuses it, since the threads' targets could not be given back.
public class ThreadLocalTargetSource extends BeanTargetSource implements DisposableBean {
  private static final long serialVersionUID = 1L;

  // A pool's thread outlives the source, so it holds only a box of the JDK's, which is emptied.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<AtomicReference<@Nullable Object>> own = new ThreadLocal<>();

  private final java.util.Queue<AtomicReference<@Nullable Object>> boxes =
      new java.util.concurrent.ConcurrentLinkedQueue<>();
  private final AtomicInteger invocations = new AtomicInteger();
  private final AtomicInteger hits = new AtomicInteger();

  public ThreadLocalTargetSource() {}

  @Override
  final boolean needsPrototype() {
    return true;
  }

  @Override
  public Object getTarget() {
    invocations.incrementAndGet();
    AtomicReference<@Nullable Object> box = own.get();
    Object target = box == null ? null : box.get();
    if (target != null) {
      hits.incrementAndGet();
      return target;
    }
    target = fetch();
    box = new AtomicReference<>(target);
    boxes.add(box);
    own.set(box);
    return target;
  }

  public int getInvocationCount() {
    return invocations.get();
  }

  /** Returns how many calls found a target of their thread. */
  public int getHitCount() {
    return hits.get();
  }

  /** Returns how many targets there are. */
  public int getObjectCount() {
    return boxes.size();
  }

  @Override
  public void destroy() {
    own.remove();
    for (var box = boxes.poll(); box != null; box = boxes.poll())
      destroy(requireNonNull(box.getAndSet(null)));
  }
}

package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Calls the listeners in their order: on the publishing thread, or else through an executor. */
public class SimpleApplicationEventMulticaster
    implements ApplicationEventMulticaster, BeanFactoryAware {
  // Both guarded by the first.
  private final List<ApplicationListener<?>> listeners = new ArrayList<>();
  private final Set<String> beanNames = new LinkedHashSet<>();

  private volatile @Nullable BeanFactory factory;
  private volatile @Nullable Executor executor;
  private volatile @Nullable Consumer<Throwable> errorHandler;

  public SimpleApplicationEventMulticaster() {}

  public SimpleApplicationEventMulticaster(BeanFactory factory) {
    this.factory = factory;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
  }

  /** Has each call made by an executor. If that refuses one, the publishing thread makes it. */
  public void setTaskExecutor(@Nullable Executor executor) {
    this.executor = executor;
  }

  protected @Nullable Executor getTaskExecutor() {
    return executor;
  }

  /** Sets what takes a listener's exception, so that the other listeners still get the event. */
  public void setErrorHandler(@Nullable Consumer<Throwable> errorHandler) {
    this.errorHandler = errorHandler;
  }

  @Override
  public void addApplicationListener(ApplicationListener<?> listener) {
    synchronized (listeners) {
      listeners.add(requireNonNull(listener));
    }
  }

  @Override
  public void addApplicationListenerBean(String name) {
    synchronized (listeners) {
      beanNames.add(name);
    }
  }

  @Override
  public void removeApplicationListener(ApplicationListener<?> listener) {
    removeApplicationListeners(other -> other == listener);
  }

  @Override
  public void removeApplicationListenerBean(String name) {
    synchronized (listeners) {
      beanNames.remove(name);
    }
  }

  @Override
  public void removeApplicationListeners(Predicate<ApplicationListener<?>> predicate) {
    synchronized (listeners) {
      listeners.removeIf(predicate);
    }
  }

  @Override
  public void removeApplicationListenerBeans(Predicate<String> predicate) {
    synchronized (listeners) {
      beanNames.removeIf(predicate);
    }
  }

  @Override
  public void removeAllListeners() {
    synchronized (listeners) {
      listeners.clear();
      beanNames.clear();
    }
  }

  @Override
  public void multicastEvent(ApplicationEvent event) {
    multicastEvent(event, null);
  }

  @Override
  public void multicastEvent(ApplicationEvent event, @Nullable ResolvableType eventType) {
    Executor chosen = getTaskExecutor();
    for (ApplicationListener<?> listener :
        getApplicationListeners(event, eventType != null ? eventType : typeOf(event))) {
      if (chosen == null || !listener.supportsAsyncExecution() || !submit(chosen, listener, event))
        invokeListener(listener, event);
    }
  }

  private static ResolvableType typeOf(ApplicationEvent event) {
    return event.getClass() == PayloadApplicationEvent.class
        ? ResolvableType.forClassWithGenerics(
            PayloadApplicationEvent.class,
            ((PayloadApplicationEvent<?>) event).getPayload().getClass())
        : ResolvableType.forClass(event.getClass());
  }

  private boolean submit(Executor chosen, ApplicationListener<?> listener, ApplicationEvent event) {
    try {
      chosen.execute(() -> invokeListener(listener, event));
      return true;
    } catch (RejectedExecutionException e) {
      return false; // It may have been shut down before the context's last event.
    }
  }

  /** Returns the listeners that want an event, in order. */
  protected Collection<ApplicationListener<?>> getApplicationListeners(
      ApplicationEvent event, ResolvableType eventType) {
    List<ApplicationListener<?>> objects;
    List<String> names;
    synchronized (listeners) {
      if (listeners.isEmpty() && beanNames.isEmpty()) return List.of();
      objects = new ArrayList<>(listeners);
      names = new ArrayList<>(beanNames);
    }
    return new ListenerSelection(factory, eventType.getType()).among(objects, names);
  }

  /** Calls one listener. Override it to do something round each call. */
  protected void invokeListener(ApplicationListener<?> listener, ApplicationEvent event) {
    Consumer<Throwable> handler = errorHandler;
    try {
      ListenerSelection.deliver(listener, event);
    } catch (Throwable e) {
      if (handler == null) throw e;
      handler.accept(e);
    }
  }
}

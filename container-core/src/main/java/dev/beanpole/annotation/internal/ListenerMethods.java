package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.context.ApplicationContextAware;
import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the {@code @EventListener} methods of a context's beans into listeners. */
public final class ListenerMethods
    implements ApplicationContextAware, SmartInitializingSingleton, DisposableBean {
  private final List<ApplicationListener<?>> added = new ArrayList<>();
  private @Nullable ConfigurableApplicationContext context;

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = (ConfigurableApplicationContext) context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    if (context == null) return; // A plain factory has no events.
    DefaultListableBeanFactory factory = (DefaultListableBeanFactory) context.getBeanFactory();
    Container container = Container.of(factory);
    AnnotatedMembers listeners = new AnnotatedMembers(container, "EventListener");
    Map<Class<?>, List<Method>> byClass = new HashMap<>();
    Bridge bridge = container.plugins().bridge();
    boolean bridged = false;
    for (String name : container.queries().namesFor(Object.class, true, false)) {
      Type exposed = container.oracle().typeOf(name, false);
      // A scoped bean hears through its proxy.
      if (exposed == null || name.startsWith(ScopedProxies.TARGET_PREFIX)) continue;
      Class<?> type = Types.raw(container.oracle().behindProxy(name, exposed));
      for (Method method :
          byClass.computeIfAbsent(type, unseen -> listeners.inheritedBy(unseen, true))) {
        if (bridge != null && isForTheBridge(method)) {
          bridged = true;
          continue;
        }
        try {
          added.add(new ListenerMethod(context, factory, name, type, method));
        } catch (Fault e) {
          throw new BeanInitializationException(e.problems(), null);
        }
      }
    }
    added.forEach(context::addApplicationListener);
    if (bridge != null && bridged) bridge.addListenerMethods();
  }

  /** Spring's listeners never see the events of our own context. */
  private static boolean isForTheBridge(Method method) {
    return requireNonNull(KnownAnnotation.find(KnownAnnotation.on(method), "EventListener"))
            .isSprings()
        && Stream.of(method.getParameterTypes())
            .noneMatch(type -> type.getName().startsWith("dev.beanpole.context."));
  }

  /** A context that is refreshed again keeps the listeners that were added to it. */
  @Override
  public void destroy() {
    if (context != null) added.forEach(context::removeApplicationListener);
  }
}

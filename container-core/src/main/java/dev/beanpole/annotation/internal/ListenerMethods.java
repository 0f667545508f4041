package dev.beanpole.annotation.internal;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.context.ApplicationContextAware;
import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    Map<Class<?>, List<Method>> byClass = new HashMap<>();
    for (String name : container.queries().namesFor(Object.class, true, false)) {
      Type type = container.oracle().typeOf(name, false);
      for (Method method :
          type == null
              ? List.<Method>of()
              : byClass.computeIfAbsent(
                  Types.raw(type), unseen -> listenerMethods(unseen, container))) {
        try {
          added.add(new ListenerMethod(context, factory, name, method));
        } catch (Fault e) {
          throw new BeanInitializationException(e.problems(), null);
        }
      }
    }
    added.forEach(context::addApplicationListener);
  }

  private static List<Method> listenerMethods(Class<?> type, Container container) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method :
          Classes.isJdk(level)
              ? List.<Method>of()
              : new AnnotatedMembers(container, "EventListener").declaredBy(level)) {
        if (!Members.isOverridden(method, found, type)) found.add(method);
      }
    }
    return found;
  }

  /** A context that is refreshed again keeps the listeners that were added to it. */
  @Override
  public void destroy() {
    if (context != null) added.forEach(context::removeApplicationListener);
  }
}

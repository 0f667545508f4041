package dev.beanpole.annotation.internal;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.spi.Contributor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Plans {@code @Resource}, {@code @PostConstruct} and {@code @PreDestroy}. */
public final class CommonMembers implements Contributor {
  private record Found(List<Point> points, List<Method> init, List<Method> destroy) {}

  private final Container container;
  private final Map<Class<?>, Found> byClass = new ConcurrentHashMap<>();

  private CommonMembers(Container container) {
    this.container = container;
  }

  public static void plugInto(Object factory) {
    Container container = Container.of(factory);
    if (!container.plugins().has(CommonMembers.class))
      container.plugins().addContributor(new CommonMembers(container), true);
  }

  private Found of(Class<?> type) {
    return byClass.computeIfAbsent(
        type,
        unused -> {
          List<Class<?>> upwards = AnnotatedMembers.levels(type);
          Collections.reverse(upwards);
          return new Found(
              new AnnotatedMembers(container, "Resource").points(type),
              callbacks(AnnotatedMembers.levels(type), "PostConstruct"),
              callbacks(upwards, "PreDestroy"));
        });
  }

  private List<Method> callbacks(List<Class<?>> levels, String kind) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level : levels) {
      for (Method method : new AnnotatedMembers(container, kind).methodsOf(level)) {
        if (method.getParameterCount() > 0)
          throw Fault.of(
              "bad-annotation",
              AnnotatedMembers.name(method) + " has @" + kind + ", so it must take no parameters",
              null);
        method.trySetAccessible();
        if (!LifecycleMethods.isAmong(method, found)) found.add(method);
      }
    }
    return found;
  }

  @Override
  public List<Point> points(Class<?> type) {
    return of(type).points;
  }

  @Override
  public List<Method> initMethods(Class<?> type) {
    return of(type).init;
  }

  @Override
  public List<Method> destroyMethods(Class<?> type) {
    return of(type).destroy;
  }
}

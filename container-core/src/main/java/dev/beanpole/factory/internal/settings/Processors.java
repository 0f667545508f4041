package dev.beanpole.factory.internal.settings;

import dev.beanpole.factory.internal.spi.Forwarding;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.DestructionAwareBeanPostProcessor;
import dev.beanpole.lifecycle.InstantiationAwareBeanPostProcessor;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bean post-processors at one moment, sorted by what they take part in. */
public final class Processors {
  public static final Processors NONE = new Processors(List.of());

  public final List<BeanPostProcessor> all;

  /** Those that may supply a bean before it is made. */
  public final List<InstantiationAwareBeanPostProcessor> supplying = new ArrayList<>(0);

  /** Those that may change or prevent the setting of properties. */
  public final List<InstantiationAwareBeanPostProcessor> populating = new ArrayList<>(0);

  public final List<SmartInstantiationAwareBeanPostProcessor> smart = new ArrayList<>(0);
  public final List<DestructionAwareBeanPostProcessor> destruction = new ArrayList<>(0);

  private Processors(List<BeanPostProcessor> all) {
    this.all = all;
    for (BeanPostProcessor processor : all) {
      if (processor instanceof InstantiationAwareBeanPostProcessor aware) {
        if (uses(aware, "postProcessBeforeInstantiation")) supplying.add(aware);
        if (uses(aware, "postProcessAfterInstantiation") || uses(aware, "postProcessProperties"))
          populating.add(aware);
      }
      if (processor instanceof SmartInstantiationAwareBeanPostProcessor aware) smart.add(aware);
      if (processor instanceof DestructionAwareBeanPostProcessor aware) destruction.add(aware);
    }
  }

  /**
   * Most processors, such as those that make proxies, leave the early callbacks at their defaults.
   */
  private static boolean uses(BeanPostProcessor processor, String callback) {
    if (processor instanceof Forwarding forwarding) return forwarding.uses(callback);
    for (Method method : Declarations.publicMethods(processor.getClass())) {
      if (method.getName().equals(callback)
          && Declarations.owner(method) != InstantiationAwareBeanPostProcessor.class) return true;
    }
    return false;
  }

  /** Adds a processor at the end, or moves it there. */
  public Processors with(BeanPostProcessor processor) {
    List<BeanPostProcessor> longer = new ArrayList<>(all);
    longer.remove(processor);
    longer.add(processor);
    return new Processors(longer);
  }

  public Object beforeInitialization(Object bean, String name) {
    Object current = bean;
    for (int i = 0; i < all.size(); i++) {
      Object next = all.get(i).postProcessBeforeInitialization(current, name);
      if (next == null) break;
      current = next;
    }
    return current;
  }

  public Object afterInitialization(Object bean, String name) {
    Object current = bean;
    for (int i = 0; i < all.size(); i++) {
      Object next = all.get(i).postProcessAfterInitialization(current, name);
      if (next == null) break;
      current = next;
    }
    return current;
  }

  /** Returns what one of them has in the place of making a bean, or null. */
  public @Nullable Object supply(Class<?> type, String name) {
    for (int i = 0; i < supplying.size(); i++) {
      Object supplied = supplying.get(i).postProcessBeforeInstantiation(type, name);
      if (supplied != null) return afterInitialization(supplied, name);
    }
    return null;
  }
}

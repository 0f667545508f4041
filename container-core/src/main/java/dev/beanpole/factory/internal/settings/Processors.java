package dev.beanpole.factory.internal.settings;

import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.DestructionAwareBeanPostProcessor;
import dev.beanpole.lifecycle.InstantiationAwareBeanPostProcessor;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import java.util.ArrayList;
import java.util.List;

/** The bean post-processors at one moment, sorted by what they take part in. */
public final class Processors {
  public static final Processors NONE = new Processors(List.of());

  public final List<BeanPostProcessor> all;
  public final List<InstantiationAwareBeanPostProcessor> instantiation = new ArrayList<>(0);
  public final List<SmartInstantiationAwareBeanPostProcessor> smart = new ArrayList<>(0);
  public final List<DestructionAwareBeanPostProcessor> destruction = new ArrayList<>(0);

  private Processors(List<BeanPostProcessor> all) {
    this.all = all;
    for (BeanPostProcessor processor : all) {
      if (processor instanceof InstantiationAwareBeanPostProcessor aware) instantiation.add(aware);
      if (processor instanceof SmartInstantiationAwareBeanPostProcessor aware) smart.add(aware);
      if (processor instanceof DestructionAwareBeanPostProcessor aware) destruction.add(aware);
    }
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
}

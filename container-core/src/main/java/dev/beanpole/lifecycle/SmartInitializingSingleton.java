package dev.beanpole.lifecycle;

/** A singleton that acts once all the eager singletons exist. */
public interface SmartInitializingSingleton {
  void afterSingletonsInstantiated();
}

package dev.beanpole.factory;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.store.Disposals;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.lifecycle.DisposableBean;
import org.jspecify.annotations.Nullable;

/** Keeps singletons and destroys them in the order of their dependencies. It can stand alone. */
public class DefaultSingletonBeanRegistry extends SimpleAliasRegistry
    implements SingletonBeanRegistry {
  final SingletonStore store = new SingletonStore();
  final Disposals disposals = new Disposals(store);

  public DefaultSingletonBeanRegistry() {}

  /** Returns the form in which an object is kept under a name. */
  Object stored(String name, Object singleton) {
    return singleton;
  }

  @Override
  public void registerSingleton(String name, Object singleton) {
    store.register(name, stored(name, requireNonNull(singleton)));
  }

  @Override
  public @Nullable Object getSingleton(String name) {
    Object stored = store.get(name);
    return stored == null ? null : FactoryBeanAdapter.unwrap(stored);
  }

  /** Returns the singleton, making it first if need be. Of racing threads, one makes it. */
  public Object getSingleton(String name, ObjectFactory<?> factory) {
    SingletonStore.Answer answer = store.request(name, null, true, null);
    while (answer.status() == SingletonStore.Status.CONTESTED)
      answer = store.request(name, null, true, answer.claim());
    if (answer.status() == SingletonStore.Status.READY)
      return FactoryBeanAdapter.unwrap(answer.value());
    if (answer.status() == SingletonStore.Status.REFUSED) throw Exceptions.closing(name);
    if (answer.status() != SingletonStore.Status.CLAIMED) throw Exceptions.needsItself(name);
    boolean done = false;
    try {
      Object singleton = NullBean.wrap(factory.getObject());
      done = store.complete(answer.claim(), stored(name, singleton));
      if (!done) throw Exceptions.closing(name);
      return singleton;
    } finally {
      if (!done) disposals.abandon(answer.claim());
    }
  }

  @Override
  public boolean containsSingleton(String name) {
    return store.get(name) != null;
  }

  @Override
  public String[] getSingletonNames() {
    return Strings.array(store.names());
  }

  @Override
  public int getSingletonCount() {
    return store.names().size();
  }

  public boolean isCurrentlyInCreation(String name) {
    return store.isInCreation(name);
  }

  public boolean isSingletonCurrentlyInCreation(@Nullable String name) {
    return name != null && store.isInCreation(name);
  }

  /** Sets what runs when the name is destroyed. Later registrations are destroyed first. */
  public void registerDisposableBean(String name, DisposableBean disposable) {
    disposals.register(name, disposable);
  }

  /** Records an inner bean, which is destroyed right after the bean that contains it. */
  public void registerContainedBean(String contained, String containing) {
    disposals.addContained(contained, containing);
  }

  /** Records that the dependent must be destroyed before the named bean. */
  public void registerDependentBean(String name, String dependent) {
    disposals.addDependent(canonicalName(name), dependent);
  }

  public String[] getDependentBeans(String name) {
    return Strings.array(disposals.dependentsOf(name));
  }

  public String[] getDependenciesForBean(String name) {
    return Strings.array(disposals.dependenciesOf(name));
  }

  /** Destroys one singleton, after all that depend on it. */
  public void destroySingleton(String name) {
    disposals.destroy(name);
  }

  /** Destroys all singletons, dependents first. A failing callback is logged. */
  public void destroySingletons() {
    disposals.destroyAll();
  }
}

package dev.beanpole.factory.internal.query;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.UnsatisfiedDependencyException;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the types of factory beans' products, making as little of a factory as will do. */
record ProductTypes(
    Settings settings,
    Definitions definitions,
    SingletonStore store,
    TypeOracle oracle,
    TypeOracle.Factories factories) {
  /** Tells whether a bean fits a type only by another product of its factory than the main one. */
  boolean isOtherProduct(String name, Class<?> wanted) {
    Type own = oracle.ownType(name);
    if (own == null || !settings.plugins().hasSeveralProducts(Types.raw(own))) return false;
    Type main = productType(name, own, null, false);
    return main == null || !wanted.isAssignableFrom(Types.raw(main));
  }

  /**
   * Returns the type of a factory bean's product. The factory is constructed only if its
   * declaration leaves the answer open, and set up only if the declaration is too vague to go by.
   */
  @Nullable Type productType(
      String canonical, Type factoryType, @Nullable Class<?> wanted, boolean eager) {
    Type declared = declared(factoryType);
    Class<?> bound = Types.raw(declared);
    Type known = bound == Object.class ? null : Types.bound(declared);
    Entry entry = definitions.entry(canonical);
    Object stored = store.peek(canonical);
    if (wanted != null
        && !wanted.isAssignableFrom(bound)
        && settings.plugins().hasSeveralProducts(Types.raw(factoryType))) {
      Object asked =
          stored == null && entry != null && eager && !store.isOutOfReach(canonical)
              ? adapterFor(entry, false)
              : stored;
      if (asked instanceof FactoryBeanAdapter adapter && adapter.offers(wanted)) return wanted;
    }
    if (!(stored instanceof FactoryBeanAdapter) && entry != null) {
      String scoped = ScopedProxies.targetOf(entry.definition);
      Type target = scoped != null && oracle.isLocal(scoped) ? oracle.typeOf(scoped, false) : null;
      if (target != null) return target;
      if (entry.definition.getAttribute(TypeOracle.STATED_PRODUCT) instanceof Class<?> stated)
        return stated;
      boolean surelyFits = wanted != null && wanted.isAssignableFrom(bound);
      boolean settled =
          known != null
              && (surelyFits
                  || Modifier.isFinal(bound.getModifiers())
                  || (wanted != null && !new Standin(bound, false).couldBe(wanted)));
      if (settled || !eager || store.isOutOfReach(canonical)) return known;
      stored =
          adapterFor(entry, known == null || (wanted != null && bound.isAssignableFrom(wanted)));
    }
    Class<?> told = stored instanceof FactoryBeanAdapter adapter ? ask(adapter) : null;
    return told == null || told == bound ? (told == Object.class ? told : known) : told;
  }

  private @Nullable Object adapterFor(Entry entry, boolean maySetUp) {
    AbstractBeanDefinition definition = definitions.merged(entry);
    if (definition.isAbstract() || settings.diagnostics().inspection() != null) return null;
    boolean constructed = false;
    try {
      // Another worker's is waited for, and not constructed again.
      boolean begun = store.isInCreation(entry.name);
      Object bare = begun ? null : factories.probe(entry, false);
      constructed = true;
      if (bare != null
          && settings.plugins().stored(bare) instanceof FactoryBeanAdapter adapter
          && ask(adapter) != null) return adapter;
      Object whole =
          (maySetUp || begun) && definition.isSingleton() ? factories.probe(entry, true) : null;
      return whole == null ? null : settings.plugins().stored(whole);
    } catch (BeanCreationException e) {
      // If it needs the bean that is asking, it cannot be that bean's dependency.
      if ((e.contains(BeanCurrentlyInCreationException.class) && factories.isMakingAnything())
          || e.contains(BeanCreationNotAllowedException.class)) return null;
      // A constructor that can never be satisfied is a fault of the configuration, as in Spring.
      if (!constructed && e instanceof UnsatisfiedDependencyException) throw e;
      settings
          .diagnostics()
          .warnOnce(
              "unknown-type",
              "a query by type passed over the factory bean '"
                  + entry.name
                  + "', which could not be made: "
                  + e.getProblems().get(0).message(),
              definition.getSource(),
              List.of());
      return null;
    }
  }

  private static @Nullable Class<?> ask(FactoryBeanAdapter adapter) {
    try {
      return adapter.productType();
    } catch (RuntimeException e) {
      return null; // Many cannot answer before their properties are set.
    }
  }

  /**
   * Returns every class that a factory bean could be found by until it changes, or none if it has
   * not told yet. Nothing is made for it.
   */
  List<Class<?>> settledTypes(String name) {
    Entry entry = definitions.entry(name);
    Object stored = store.get(name);
    Object stated = null;
    if (stored == null && entry != null) {
      // Such a type follows another bean's.
      if (isDerived(definitions.merged(entry))) return List.of();
      Object spare = entry.spare(store.now());
      stored = spare == null ? null : settings.plugins().stored(spare);
      stated = entry.definition.getAttribute(TypeOracle.STATED_PRODUCT);
    }
    Type own = oracle.ownType(name);
    if (own == null
        || !oracle.isFactory(own)
        || settings.plugins().hasSeveralProducts(Types.raw(own))) return List.of();
    Class<?> bound = Types.raw(declared(own));
    Class<?> told =
        stated instanceof Class<?> type
            ? type
            : stored instanceof FactoryBeanAdapter adapter
                ? askForGood(adapter)
                : Modifier.isFinal(bound.getModifiers()) ? bound : null;
    return told == null ? List.of() : List.of(Types.raw(own), bound, told);
  }

  private static boolean isDerived(AbstractBeanDefinition definition) {
    return definition.getFactoryBeanName() != null || ScopedProxies.targetOf(definition) != null;
  }

  /** Only a shared product is announced, and with any product a factory may come to know better. */
  private static @Nullable Class<?> askForGood(FactoryBeanAdapter adapter) {
    try {
      return adapter.isSingleton() ? adapter.productType() : null;
    } catch (RuntimeException e) {
      return null;
    }
  }

  private Type declared(Type factoryType) {
    return Types.argument(
        factoryType,
        requireNonNull(settings.plugins().factoryInterface(Types.raw(factoryType))),
        0);
  }
}

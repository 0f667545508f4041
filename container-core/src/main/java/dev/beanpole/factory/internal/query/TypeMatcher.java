package dev.beanpole.factory.internal.query;

import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.List;

/** Decides whether one bean belongs in the answer to a query by type. */
record TypeMatcher(
    Settings settings, Definitions definitions, SingletonStore store, TypeOracle oracle) {
  boolean tryToExamine(
      String name, Type wanted, boolean includeNonSingletons, boolean eager, List<String> names) {
    try {
      return examine(name, wanted, includeNonSingletons, eager, names);
    } catch (Fault e) {
      // A check reports the bean in its own turn.
      if (eager && settings.diagnostics().inspection() == null) tolerate(name, e);
      return true;
    }
  }

  private void tolerate(String name, Fault fault) {
    if (!settings.skipMissingClasses() || fault.kind() != Fault.Kind.MISSING_CLASS)
      throw fault.toException(name);
    Problem problem = fault.problems().get(0);
    settings
        .diagnostics()
        .warnOnce(
            problem.code(),
            problem.message() + ", so queries by type pass it over",
            problem.location(),
            problem.notes());
  }

  /** Adds the bean if it matches. Returns false if the answer could change without notice. */
  private boolean examine(
      String name, Type wanted, boolean includeNonSingletons, boolean eager, List<String> names) {
    Entry entry = definitions.entry(name);
    if (!definitions.canonical(name).equals(name)
        || (entry != null && entry.definition.isAbstract())) return true;
    if (!includeNonSingletons && !oracle.isSingleton("&" + name, false)) return true;
    Type own = oracle.ownType(name);
    if (own == null) return false;
    if (!oracle.isFactory(own)) {
      if (oracle.fits(wanted, own, name, false)) names.add(name);
      return true;
    }
    Type product =
        eager
                || store.get(name) != null
                || includeNonSingletons
                || definitions.behindProxy(name) != entry
            ? oracle.products().productType(name, own, Types.raw(wanted), eager)
            : null;
    if (product != null
        && oracle.fits(wanted, product, name, false)
        && (includeNonSingletons || oracle.isSingleton(name, eager))) names.add(name);
    else if (oracle.fits(wanted, own, name, false)) names.add("&" + name);
    return product != null;
  }
}

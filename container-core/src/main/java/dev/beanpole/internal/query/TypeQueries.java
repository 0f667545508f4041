package dev.beanpole.internal.query;

import dev.beanpole.error.Problem;
import dev.beanpole.internal.config.Parent;
import dev.beanpole.internal.config.Settings;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.registry.Definitions;
import dev.beanpole.internal.registry.Entry;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.store.SingletonStore;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lists the beans of a type. */
public final class TypeQueries implements SingletonStore.Listener {
  /** Answers that hold until a bean changes or the revision moves on. */
  private record Answers(int revision, Map<Type, List<String>> byType) {}

  private final Settings settings;
  private final Definitions definitions;
  private final SingletonStore store;
  private final TypeOracle oracle;
  private final TypeIndex index;
  private final AtomicReference<@Nullable Answers> answers = new AtomicReference<>();

  // Written under the lock of this object.
  private volatile @Nullable Candidates candidates;

  public TypeQueries(
      Settings settings, Definitions definitions, SingletonStore store, TypeOracle oracle) {
    this.settings = settings;
    this.definitions = definitions;
    this.store = store;
    this.oracle = oracle;
    this.index = new TypeIndex(settings, definitions, store, oracle);
  }

  /** Returns what chooses among the beans of a type. A file that only uses names never needs it. */
  public Candidates candidates() {
    Candidates known = candidates;
    return known != null ? known : makeCandidates();
  }

  private synchronized Candidates makeCandidates() {
    Candidates known = candidates;
    if (known == null) {
      known = new Candidates(settings, definitions, oracle, this);
      candidates = known;
    }
    return known;
  }

  /** Notes that a name has a new definition, a new instance, or none. */
  @Override
  public void changed(String name, @Nullable Object bean) {
    if (index.changed(name, bean) && answers.get() != null) answers.set(null);
  }

  /**
   * Returns the local names in the order of registration. A factory bean that is itself of the
   * type, while its product is not, is listed with {@code &}.
   *
   * @param eager whether factory beans may be made, and a broken definition is an error
   */
  public List<String> namesFor(Type wanted, boolean includeNonSingletons, boolean eager) {
    boolean usual = includeNonSingletons && eager;
    Answers known = answers.get();
    int revision = settings.typeRevision.get();
    if (known == null || known.revision != revision) {
      known = new Answers(revision, new ConcurrentHashMap<>());
      answers.set(known);
    }
    List<String> names = usual ? known.byType.get(wanted) : null;
    if (names != null) return names;
    names = new ArrayList<>(1);
    boolean settled = true;
    for (TypeIndex.Slot slot : index.candidates(Classes.wrap(Types.raw(wanted)))) {
      try {
        settled &= examine(slot.name(), wanted, includeNonSingletons, eager, names);
      } catch (Fault e) {
        // A check reports the bean in its own turn.
        if (eager && settings.inspection == null) tolerate(slot.name(), e);
      }
    }
    if (usual && settled) known.byType.put(wanted, names);
    return names;
  }

  /** Lists the beans of an interface that may not be on the class path at all. */
  public List<String> namesForInterfaceNamed(String name, boolean includeNonSingletons) {
    Class<?> type = index.supertypeNamed(name);
    return type == null ? List.of() : namesFor(type, includeNonSingletons, false);
  }

  /** Tells whether the last answer for a type holds until some bean changes. */
  public boolean isSettled(Type wanted) {
    Answers known = answers.get();
    return known != null && known.byType.containsKey(wanted);
  }

  public void forgetAnswers() {
    answers.set(null);
  }

  private void tolerate(String name, Fault fault) {
    if (!settings.skipMissingClasses || fault.kind() != Fault.Kind.MISSING_CLASS)
      throw fault.toException(name);
    Problem problem = fault.problems().get(0);
    settings.warnOnce(
        Problems.warning(
            problem.code(),
            problem.message() + ", so queries by type pass it over",
            problem.location(),
            problem.notes()));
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
        eager || store.get(name) != null || includeNonSingletons
            ? oracle.productType(name, own, Types.raw(wanted), eager)
            : null;
    if (product != null
        && Types.fits(wanted, product, false)
        && (includeNonSingletons || oracle.isSingleton(name, eager))) names.add(name);
    else if (oracle.fits(wanted, own, name, false)) names.add("&" + name);
    return product != null;
  }

  /** Like {@link #namesFor}, followed by the ancestors' beans that no local bean hides. */
  public List<String> namesIncludingAncestors(Class<?> wanted, boolean eager) {
    List<String> local = namesFor(wanted, true, eager);
    Parent parent = settings.parent;
    if (parent == null) return local;
    List<String> all = new ArrayList<>(local);
    for (String name : parent.namesFor(wanted, eager)) {
      if (!oracle.isLocal(definitions.canonical(name))) all.add(name);
    }
    return all;
  }
}

package dev.beanpole.factory.internal.query;

import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.query.Answers.Answer;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lists the beans of a type. */
public final class TypeQueries implements SingletonStore.Listener {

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
    if (!index.changed(name, bean)) return;
    Answers known = answers.get();
    if (known != null && (bean == null || !known.absorb(name))) answers.set(null);
  }

  /**
   * Returns the local names in the order of registration. A factory bean that is itself of the
   * type, while its product is not, is listed with {@code &}.
   *
   * @param eager whether factory beans may be made, and a broken definition is an error
   */
  public List<String> namesFor(Type wanted, boolean includeNonSingletons, boolean eager) {
    if (includeNonSingletons && eager) return kept(wanted);
    List<String> names = new ArrayList<>(1);
    for (TypeIndex.Slot slot : index.candidates(Classes.wrap(Types.raw(wanted))))
      tryToExamine(slot.name(), wanted, includeNonSingletons, eager, names);
    return names;
  }

  /** Answers the usual query, which autowiring repeats for bean after bean. */
  private List<String> kept(Type wanted) {
    Answers known = answers.get();
    int revision = settings.typeRevision();
    if (known == null || known.revision != revision) {
      known = new Answers(revision);
      answers.set(known);
    }
    // Counted first, so that a surprise during the work is looked at next time.
    int seen = known.surpriseCount();
    Answer answer = known.get(wanted);
    if (answer != null && answer.seen() >= seen && answer.unsettled().isEmpty())
      return answer.names();
    if (answer != null) answer = confirm(answer, wanted, known, Math.max(seen, answer.seen()));
    if (answer == null) answer = work(wanted, known, seen);
    known.put(wanted, answer);
    return answer.names();
  }

  private Answer work(Type wanted, Answers known, int seen) {
    List<String> names = new ArrayList<>(1);
    List<String> unsettled = new ArrayList<>(0);
    for (TypeIndex.Slot slot : index.candidates(Classes.wrap(Types.raw(wanted)))) {
      if (slot.type() == null) noteFactory(slot.name(), known);
      if (!tryToExamine(slot.name(), wanted, true, true, names)) unsettled.add(slot.name());
    }
    return new Answer(names, Set.copyOf(names), unsettled, seen);
  }

  private void noteFactory(String name, Answers known) {
    Entry entry = definitions.entry(name);
    try {
      String factory = entry == null ? null : definitions.merged(entry).getFactoryBeanName();
      if (factory != null) known.dependOn(definitions.canonical(factory));
    } catch (Fault e) {
      // Its parent is missing, which examining it reports.
    }
  }

  /** Looks again at the beans that are in doubt. Returns null if one of them changes the answer. */
  private @Nullable Answer confirm(Answer answer, Type wanted, Answers known, int seen) {
    Set<String> doubtful = new LinkedHashSet<>(answer.unsettled());
    doubtful.addAll(known.surprises(answer.seen(), seen));
    List<String> unsettled = new ArrayList<>(0);
    for (String name : doubtful) {
      List<String> now = new ArrayList<>(1);
      if (!tryToExamine(name, wanted, true, true, now)) unsettled.add(name);
      for (String listed : List.of(name, "&" + name)) {
        if (now.contains(listed) != answer.members().contains(listed)) return null;
      }
    }
    return new Answer(answer.names(), answer.members(), unsettled, seen);
  }

  private boolean tryToExamine(
      String name, Type wanted, boolean includeNonSingletons, boolean eager, List<String> names) {
    try {
      return examine(name, wanted, includeNonSingletons, eager, names);
    } catch (Fault e) {
      // A check reports the bean in its own turn.
      if (eager && settings.diagnostics().inspection() == null) tolerate(name, e);
      return true;
    }
  }

  /** Lists the beans of an interface that may not be on the class path at all. */
  public List<String> namesForInterfaceNamed(String name, boolean includeNonSingletons) {
    Class<?> type = index.supertypeNamed(name);
    return type == null ? List.of() : namesFor(type, includeNonSingletons, false);
  }

  /** Tells whether the last answer for a type holds until some bean changes. */
  public boolean isSettled(Type wanted) {
    Answers known = answers.get();
    Answer answer = known == null ? null : known.get(wanted);
    return answer != null && answer.unsettled().isEmpty();
  }

  public void forgetAnswers() {
    answers.set(null);
  }

  private void tolerate(String name, Fault fault) {
    if (!settings.skipMissingClasses() || fault.kind() != Fault.Kind.MISSING_CLASS)
      throw fault.toException(name);
    Problem problem = fault.problems().get(0);
    settings
        .diagnostics()
        .warnOnce(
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
    Parent parent = settings.parent();
    if (parent == null) return local;
    List<String> all = new ArrayList<>(local);
    for (String name : parent.namesFor(wanted, eager)) {
      if (!oracle.isLocal(definitions.canonical(name))) all.add(name);
    }
    return all;
  }
}

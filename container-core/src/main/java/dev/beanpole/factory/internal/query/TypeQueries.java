package dev.beanpole.factory.internal.query;

import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the beans of a type. */
public final class TypeQueries implements SingletonStore.Listener {

  private final Settings settings;
  private final Definitions definitions;

  private final TypeOracle oracle;
  private final TypeIndex index;
  private final TypeMatcher matcher;
  private final AnswerCache answers;

  // Written under the lock of this object.
  private volatile @Nullable Candidates candidates;

  public TypeQueries(
      Settings settings, Definitions definitions, SingletonStore store, TypeOracle oracle) {
    this.settings = settings;
    this.definitions = definitions;

    this.oracle = oracle;
    this.index = new TypeIndex(settings, definitions, store, oracle);
    this.matcher = new TypeMatcher(settings, definitions, store, oracle);
    this.answers = new AnswerCache(settings, definitions, index, matcher);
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
    answers.changed(name, bean);
    Candidates known = candidates;
    if (known != null) known.crowds().changed(name);
  }

  /**
   * Returns the local names in the order of registration. A factory bean that is itself of the
   * type, while its product is not, is listed with {@code &}.
   *
   * @param eager whether factory beans may be made, and a broken definition is an error
   */
  public List<String> namesFor(Type wanted, boolean includeNonSingletons, boolean eager) {
    if (includeNonSingletons && eager) return answers.kept(wanted);
    List<String> names = new ArrayList<>(1);
    for (TypeIndex.Slot slot : index.candidates(Classes.wrap(Types.raw(wanted))))
      matcher.tryToExamine(slot.name(), wanted, includeNonSingletons, eager, names);
    return names;
  }

  /** Lists the beans of an interface that may not be on the class path at all. */
  public List<String> namesForInterfaceNamed(String name, boolean includeNonSingletons) {
    Class<?> type = index.supertypeNamed(name);
    if (type == null && index.hasOthers()) type = Classes.find(name, settings.classLoader());
    return type == null ? List.of() : namesFor(type, includeNonSingletons, false);
  }

  /** Tells whether any bean is known to have an interface, without going by factory beans. */
  public boolean isImplemented(String name) {
    return index.supertypeNamed(name) != null;
  }

  /** Like {@link #namesFor}, followed by the ancestors' beans that no local bean hides. */
  public List<String> namesIncludingAncestors(Class<?> wanted, boolean eager) {
    List<String> local = namesFor(wanted, true, eager);
    Parent parent = settings.parent();
    return parent == null ? local : withInherited(local, parent.namesFor(wanted, eager));
  }

  List<String> withInherited(List<String> local, List<String> inherited) {
    List<String> all = new ArrayList<>(local);
    for (String name : inherited) {
      if (!oracle.isLocal(definitions.canonical(name))) all.add(name);
    }
    return all;
  }

  /** Tells whether the last answer for a type holds until some bean changes. */
  public boolean isSettled(Type wanted) {
    return answers.isSettled(wanted);
  }

  public void forgetAnswers() {
    answers.forgetAnswers();
  }
}

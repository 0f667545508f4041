package dev.beanpole.factory.internal.query;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses beans for wiring by type, by their names and definitions alone. */
public final class Candidates {
  /** Ranks beans that nothing else tells apart. Lower wins; null means no rank. */
  public interface Priorities {
    @Nullable Integer of(Class<?> type);
  }

  /** The value is null for a lazy proxy, which is new each time, and which hashing might wake. */
  private record Unchanged(@Nullable Object value, Dependency place) implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      try {
        return value != null && value.equals(place.qualifiers().fixedValue(place));
      } catch (RuntimeException e) {
        return false; // Planning anew reports it.
      }
    }
  }

  private final Settings settings;
  private final Definitions definitions;
  private final TypeOracle oracle;
  private final TypeQueries queries;
  private volatile @Nullable Priorities priorities;
  private final Crowds crowds;

  public Candidates(
      Settings settings, Definitions definitions, TypeOracle oracle, TypeQueries queries) {
    this.settings = settings;
    this.definitions = definitions;
    this.oracle = oracle;
    this.queries = queries;
    this.crowds = new Crowds(settings, definitions, oracle, queries);
  }

  public Crowds crowds() {
    return crowds;
  }

  public void setPriorities(Priorities priorities) {
    this.priorities = priorities;
  }

  /**
   * Returns the wiring, or null if nothing fits a place that is not required.
   *
   * @throws NoSuchBeanDefinitionException if nothing fits, or several do
   */
  public @Nullable Wiring resolve(Dependency dependency) {
    Class<?> raw = Types.raw(dependency.type());
    if (raw == Optional.class)
      return new Wiring.Maybe(
          resolve(dependency.wrapped(Types.argument(dependency.type(), Optional.class, 0), false)));
    // Asking one dialect may bring in an extension's.
    for (int i = 0; i < settings.plugins().dialects().size(); i++) {
      Dialect dialect = settings.plugins().dialects().get(i);
      Object provider = dialect.provider(dependency);
      if (provider != null) return new Wiring.Fixed(provider, Object.class, null);
      Supplier<?> supplier = dialect.supplier(dependency);
      if (supplier != null) return new Wiring.Supplied(supplier);
    }
    Object fixed = dependency.qualifiers().fixedValue(dependency);
    boolean written = fixed instanceof TypedStringValue || fixed instanceof RuntimeBeanReference;
    if (fixed != null)
      return new Wiring.Fixed(
          fixed, dependency.type(), new Unchanged(written ? fixed : null, dependency));
    Type element = elementType(dependency.type());
    String named = element == null ? null : dependency.name();
    // A collection that is itself a bean, and has the place's name, is meant.
    if (named != null && matching(dependency, false).equals(List.of(named)))
      return new Wiring.One(named, raw, dependency.required());
    List<String> elements =
        element == null ? List.of() : matching(dependency.wrapped(element, false), false);
    if (!elements.isEmpty())
      return new Wiring.Many(
          elements,
          dependency.type(),
          dependency.required() ? Wiring.IfNone.ERROR : Wiring.IfNone.NULL);
    List<String> names = element == null ? shortlist(dependency) : List.of();
    if (names.isEmpty()) names = matching(dependency, element == null);
    Wiring supplied = supplied(dependency, raw);
    String chosen =
        names.size() == 1 && supplied == null ? names.get(0) : preferred(names, dependency);
    if (chosen != null
        && settings.plugins().bridge() != null
        && oracle.products().isOtherProduct(chosen, raw))
      return new Wiring.Fixed(new RuntimeBeanReference(chosen), raw, null);
    if (chosen != null) return new Wiring.One(chosen, raw, dependency.required());
    if (supplied != null) return supplied;
    if (!names.isEmpty() && (element == null || dependency.required()))
      throw ambiguous(
          dependency.type(),
          names,
          "none is primary"
              + (dependency.name() == null ? "" : " or named '" + dependency.name() + "'"));
    if (dependency.required()) throw missing(dependency, element);
    return null;
  }

  /**
   * Returns beans among which the choice is the same as among all that match, without looking at
   * each of the type. None means that it takes the whole search.
   */
  private List<String> shortlist(Dependency place) {
    Class<?> type = Types.raw(place.type());
    if (!place.eager() || !crowds.mayHelp(type)) return List.of();
    List<String> hints = new ArrayList<>(2);
    for (String hint : Arrays.asList(place.name(), place.qualifiers().suggestedName())) {
      if (hint != null) hints.add(definitions.canonical(hint));
    }
    List<String> favourites = suiting(crowds.favourites(type, hints), place);
    for (String name : favourites) {
      if (has(name, AbstractBeanDefinition::isPrimary)) return favourites;
    }
    hints.retainAll(favourites);
    if (!hints.isEmpty() && !has(hints.get(0), AbstractBeanDefinition::isFallback))
      return hints.subList(0, 1);
    List<String> marked = crowds.marked(type, place.qualifiers().marks());
    return marked == null ? List.of() : suiting(marked, place);
  }

  private List<String> suiting(List<String> names, Dependency place) {
    List<String> found = new ArrayList<>(1);
    for (String name : names) {
      if (!isSelf(name, place.requester()) && objection(name, place, false) == null)
        found.add(name);
    }
    return found;
  }

  private boolean has(String name, Predicate<AbstractBeanDefinition> trait) {
    AbstractBeanDefinition definition = definition(name);
    return definition != null && trait.test(definition);
  }

  /** Returns the type of the beans that an array, collection or map type gathers, or null. */
  public static @Nullable Type elementType(Type type) {
    Class<?> raw = Types.raw(type);
    Type element = null;
    if (raw.isArray()) element = Types.component(type);
    else if (raw.isInterface() && Collection.class.isAssignableFrom(raw))
      element = Types.argument(type, Collection.class, 0);
    else if (raw == Map.class && Types.raw(Types.argument(type, Map.class, 0)) == String.class)
      element = Types.argument(type, Map.class, 1);
    return element == null || (Types.raw(element) == Object.class && element != Object.class)
        ? null
        : Types.bound(element);
  }

  private @Nullable Wiring supplied(Dependency dependency, Class<?> raw) {
    Supplier<?> offer = isQualified(dependency) ? null : settings.autowiring().offerFor(raw);
    return offer == null ? null : new Wiring.Supplied(offer);
  }

  /** Returns the beans that may go to the place. The bean being wired is only a last resort. */
  public List<String> matching(Dependency dependency, boolean selfAllowed) {
    List<String> all =
        queries.namesIncludingAncestors(Types.raw(dependency.type()), dependency.eager());
    List<String> found = new ArrayList<>(1);
    // Any raw collection would fit a place that gathers beans, so it must be named or qualified.
    Class<?> raw = Types.raw(dependency.type());
    boolean gathers =
        !settings.plugins().contributors().isEmpty()
            && (raw == Map.class || elementType(dependency.type()) != null)
            && !isQualified(dependency);
    for (int pass = 0; pass < 3 && found.isEmpty(); pass++) {
      for (String name : all) {
        boolean self = isSelf(name, dependency.requester());
        boolean wantedNow =
            pass < 2 ? !self : self && (selfAllowed || !name.equals(dependency.requester()));
        boolean lenient = pass > 0 && (!gathers || name.equals(dependency.name()));
        if (wantedNow && objection(name, dependency, lenient) == null) found.add(name);
      }
    }
    return found;
  }

  private static boolean isQualified(Dependency dependency) {
    return dependency.qualifiers().objection("", null, null) != null;
  }

  /** Tells whether a bean is the one being wired, or is made by it. */
  public boolean isSelf(String name, @Nullable String requester) {
    if (requester == null) return false;
    Entry entry = definitions.entry(name);
    return name.equals(requester)
        || (entry != null && requester.equals(entry.definition.getFactoryBeanName()));
  }

  private @Nullable String objection(String name, Dependency dependency, boolean lenient) {
    AbstractBeanDefinition definition = definition(name);
    if (definition != null && !definition.isAutowireCandidate())
      return "it is not an autowire candidate";
    if (definition != null
        && DefinitionMetadata.of(definition).isQualifiedOnly()
        && !isQualified(dependency)) return "it is not a default candidate";
    if (!(dependency.type() instanceof Class) && !oracle.matches(name, dependency.type(), lenient))
      return "its type arguments differ";
    if (dependency.qualifiers() == Dependency.Qualifiers.NONE) return null;
    Type type = oracle.typeOf(name, dependency.eager());
    return dependency
        .qualifiers()
        .objection(name, definition, type == null ? null : Types.raw(type));
  }

  /** Returns the merged definition of a bean here or in an ancestor, or null if it has none. */
  public @Nullable AbstractBeanDefinition definition(String name) {
    String canonical = definitions.canonical(name);
    Entry entry = definitions.entry(canonical);
    Parent parent = settings.parent();
    if (entry != null) return definitions.merged(entry);
    return parent == null || oracle.isLocal(canonical) ? null : parent.definition(canonical);
  }

  /** Chooses among the local beans of a type for {@code getBean}. Returns null if there is none. */
  public @Nullable String unique(Type type) {
    List<String> all = queries.namesFor(type, true, true);
    if (all.size() <= 1) return all.isEmpty() ? null : all.get(0);
    List<String> names = new ArrayList<>();
    for (String name : all) {
      AbstractBeanDefinition definition = definition(name);
      if (definition == null
          || (definition.isAutowireCandidate()
              && !DefinitionMetadata.of(definition).isQualifiedOnly())) names.add(name);
    }
    if (names.isEmpty()) names = all;
    String chosen = names.size() == 1 ? names.get(0) : preferred(names, Dependency.of(type));
    if (chosen == null) throw ambiguous(type, names, "none is primary");
    return chosen;
  }

  /** Chooses the one bean of a type, here or else in an ancestor. */
  public String single(Type type) {
    String local = unique(type);
    if (local != null) return local;
    if (resolve(Dependency.of(type)) instanceof Wiring.One one) return one.name();
    throw missing(Dependency.of(type), null);
  }

  /** Returns the bean that wins among several that suit a place, or null if none does. */
  public @Nullable String preferred(List<String> names, Dependency place) {
    Class<?> type = Types.raw(place.type());
    List<String> primaries = new ArrayList<>();
    List<String> regular = new ArrayList<>();
    for (String name : names) {
      AbstractBeanDefinition definition = definition(name);
      if (definition == null || !definition.isFallback()) regular.add(name);
      if (definition == null || !definition.isPrimary()) continue;
      // Local names come first, and a local primary beats an ancestor's.
      if (primaries.isEmpty() || oracle.isLocal(definitions.canonical(name))) primaries.add(name);
    }
    if (primaries.size() > 1) throw ambiguous(type, primaries, "more than one is primary");
    if (!primaries.isEmpty()) return primaries.get(0);
    if (regular.size() == 1 && names.size() > 1) return regular.get(0);
    for (String hint : Arrays.asList(place.name(), place.qualifiers().suggestedName())) {
      if (hint != null && names.contains(definitions.canonical(hint)))
        return definitions.canonical(hint);
    }
    return highestPriority(names, type);
  }

  private @Nullable String highestPriority(List<String> names, Class<?> wanted) {
    Priorities ranks = priorities;
    if (ranks == null) return null;
    NavigableMap<Integer, List<String>> ranked = new TreeMap<>();
    for (String name : names) {
      Type type = oracle.typeOf(name, true);
      Integer rank = type == null ? null : ranks.of(Types.raw(oracle.behindProxy(name, type)));
      if (rank != null) ranked.computeIfAbsent(rank, unused -> new ArrayList<>()).add(name);
    }
    if (ranked.isEmpty()) return null;
    List<String> best = ranked.firstEntry().getValue();
    if (best.size() > 1) throw ambiguous(wanted, best, "they have the same priority");
    return best.get(0);
  }

  private NoUniqueBeanDefinitionException ambiguous(Type type, List<String> names, String why) {
    List<String> notes = new ArrayList<>();
    for (String name : names.subList(0, Math.min(20, names.size())))
      notes.add("candidate " + describe(name));
    if (names.size() > notes.size()) notes.add("and " + (names.size() - notes.size()) + " more");
    return new NoUniqueBeanDefinitionException(
        Types.raw(type),
        names,
        Problems.error(
            "ambiguous-bean",
            names.size() + " beans are of type " + Types.name(type) + ", and " + why,
            null,
            notes));
  }

  public NoSuchBeanDefinitionException missing(Dependency dependency, @Nullable Type element) {
    Dependency sought = element == null ? dependency : dependency.wrapped(element, true);
    List<String> notes = new ArrayList<>();
    List<String> passed = queries.namesIncludingAncestors(Types.raw(sought.type()), sought.eager());
    for (String name : passed.subList(0, Math.min(20, passed.size()))) {
      notes.add(
          "passed over "
              + describe(name)
              + ": "
              + Objects.requireNonNullElse(
                  objection(name, sought, true), "it is the bean being wired"));
    }
    if (passed.size() > notes.size()) notes.add("and " + (passed.size() - notes.size()) + " more");
    if (passed.isEmpty()
        && !Types.raw(sought.type()).isInterface()
        && !settings.plugins().processors().smart.isEmpty()) {
      for (String name : queries.namesFor(Proxy.class, true, false)) {
        Type type = oracle.typeOf(name, false);
        if (notes.size() < 20
            && type != null
            && Types.raw(sought.type()).isAssignableFrom(Types.raw(oracle.behindProxy(name, type))))
          notes.add("passed over " + describe(name) + ": " + Problems.BEHIND_PROXY);
      }
    }
    String message =
        "no "
            + (notes.isEmpty() ? "" : "suitable ")
            + "bean is of type "
            + Types.name(sought.type());
    Inspection inspection = settings.diagnostics().inspection();
    boolean open = inspection != null && inspection.couldAppear(Types.raw(sought.type()));
    if (open) notes.add("a factory may yet make one");
    return new NoSuchBeanDefinitionException(
        null,
        Types.raw(sought.type()),
        open
            ? Problems.warning("unknown-bean", message, null, notes)
            : Problems.error("unknown-bean", message, null, notes));
  }

  private String describe(String name) {
    AbstractBeanDefinition definition = definition(name);
    return "'"
        + name
        + "' ("
        + Problems.place(definition == null ? null : definition.getSource())
        + ")";
  }
}

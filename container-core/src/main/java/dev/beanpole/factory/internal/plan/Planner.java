package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.registry.Snapshot;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Contributor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans beans on demand, one at a time. It loads classes but initialises none. */
public final class Planner {
  /** A plan, and what tells whether it still holds. */
  private record Cached(BeanPlan plan, int revision, @Nullable Snapshot snapshot) {}

  private final Settings settings;
  private final Definitions definitions;
  private final BeanFaults faults;

  private final TypeQueries queries;
  private final TypeOracle oracle;
  private final Instantiations instantiations;

  public Planner(
      Settings settings,
      Definitions definitions,
      BeanFaults faults,
      TypeQueries queries,
      TypeOracle oracle) {
    this.queries = queries;
    this.oracle = oracle;
    this.instantiations = new Instantiations(settings, faults, queries, oracle);
    this.settings = settings;
    this.definitions = definitions;
    this.faults = faults;
  }

  /** These three plan the steps that depend on what earlier steps made. */
  public Instantiations instantiations() {
    return instantiations;
  }

  public PropertyWiring propertyWiring() {
    return new PropertyWiring(settings, this, queries.candidates(), oracle, definitions);
  }

  public MemberWiring memberWiring() {
    return new MemberWiring(settings, this, queries.candidates());
  }

  /** Returns the kept plan of a bean that is made again and again, if it still holds. */
  public @Nullable BeanPlan cached(Entry entry) {
    if (!(entry.plan instanceof Cached cached) || cached.revision != settings.planRevision())
      return null;
    return cached.snapshot == null || cached.snapshot.matches(new Snapshot(definitions, entry))
        ? cached.plan
        : null;
  }

  /** Tells whether a kept plan has to be compared with its definition before each use. */
  public boolean isWatched(Entry entry) {
    return entry.plan instanceof Cached cached && cached.snapshot != null;
  }

  /** Plans a registered bean. A singleton's plan is used once, so it is not kept. */
  public BeanPlan plan(Entry entry) {
    int revision = settings.planRevision();
    BeanPlan plan =
        plan(entry.name, "bean '" + entry.name + "'", entry.definition, definitions.merged(entry));
    if (!plan.definition().isSingleton()) keep(entry, plan, revision);
    return plan;
  }

  private void keep(Entry entry, BeanPlan plan, int revision) {
    Snapshot snapshot = new Snapshot(definitions, entry);
    if (snapshot.isComplete())
      entry.plan = new Cached(plan, revision, snapshot.isExposed() ? snapshot : null);
  }

  public BeanPlan plan(Need.Inner inner) {
    BeanPlan plan = inner.plan().get();
    if (plan == null) {
      AbstractBeanDefinition merged = definitions.merged(null, inner.definition());
      String name =
          inner.name() == null
              ? "(inner bean)#" + Integer.toHexString(System.identityHashCode(inner.definition()))
              : inner.name();
      plan = plan(name, subjectOf(inner), inner.definition(), merged);
      inner.plan().set(plan);
    }
    return plan;
  }

  public static String subjectOf(Need.Inner inner) {
    String name = inner.name();
    return name == null || name.contains("#") ? "an inner bean" : "inner bean '" + name + "'";
  }

  /** Plans an object that the factory does not keep. */
  public BeanPlan plan(String name, AbstractBeanDefinition merged) {
    return plan(name, "bean '" + name + "'", merged);
  }

  public BeanPlan plan(String name, String subject, AbstractBeanDefinition merged) {
    return plan(name, subject, merged, merged);
  }

  private BeanPlan plan(
      String name,
      String subject,
      AbstractBeanDefinition written,
      AbstractBeanDefinition definition) {
    boolean byFactory =
        definition.getFactoryMethodName() != null || definition.getInstanceSupplier() != null;
    // With a factory bean the class attribute plays no part.
    Class<?> beanClass =
        definition.getFactoryBeanName() != null && byFactory
            ? null
            : faults.classOf(definition, subject);
    if (beanClass == null) requireComplete(subject, definition);
    return plan(name, subject, written, definition, beanClass, byFactory);
  }

  /** Plans only what a definition needs, for when its class cannot be had. */
  public BeanPlan outline(String name, String subject, AbstractBeanDefinition merged) {
    return plan(name, subject, merged, merged, null, true);
  }

  /** Fails unless the definition says how its bean comes to be. */
  public static void requireComplete(String subject, AbstractBeanDefinition definition) {
    boolean factory = definition.getFactoryBeanName() != null;
    if (definition.getInstanceSupplier() != null
        || definition.getBeanClassName() != null
        || (factory && definition.getFactoryMethodName() != null)) return;
    throw Fault.of(
        "incomplete-bean",
        subject + " has " + (factory ? "a factory-bean but no factory-method" : "no class"),
        definition.getSource());
  }

  private BeanPlan plan(
      String name,
      String subject,
      AbstractBeanDefinition written,
      AbstractBeanDefinition definition,
      @Nullable Class<?> beanClass,
      boolean byFactory) {
    try {
      List<BeanPlan.Argument> arguments =
          new ArrayList<>(definition.getConstructorArgumentValues().getArgumentCount());
      Inputs argumentValues = arguments(subject, definition, arguments);
      PropertyPlan properties =
          properties(subject, definition.getPropertyValues().getPropertyValueList());
      PropertyPlan.Bound setters =
          byFactory || beanClass == null
              ? null
              : properties.bind(beanClass, subject, settings, faults);
      return new BeanPlan(
          name,
          subject,
          written,
          definition,
          beanClass,
          definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_AUTODETECT
              ? detectMode(beanClass)
              : definition.getAutowireMode(),
          definition.getDependsOn() == null && definition.getFactoryBeanName() == null
              ? Inputs.NONE
              : prerequisites(subject, definition),
          arguments,
          argumentValues,
          overrides(definition, byFactory ? null : beanClass),
          properties,
          setters,
          new BeanPlan.Use());
    } catch (LinkageError | TypeNotPresentException e) {
      throw BeanFaults.unlinked(subject, e, definition.getSource());
    }
  }

  /** Starts on at most that many values. */
  public InputsBuilder inputs(String subject, int most) {
    return new InputsBuilder(settings, faults, subject, most);
  }

  /** What the definition states comes last, and so wins over the class's annotations. */
  private List<DefinitionMetadata.Injection> overrides(
      AbstractBeanDefinition definition, @Nullable Class<?> constructed) {
    List<DefinitionMetadata.Injection> stated = DefinitionMetadata.of(definition).injections();
    if (constructed == null
        || settings.plugins().contributors().isEmpty()
        || definition.isSynthetic()) return stated;
    List<DefinitionMetadata.Injection> all = new ArrayList<>(0);
    for (Contributor contributor : settings.plugins().contributors())
      all.addAll(contributor.lookups(constructed));
    all.addAll(stated);
    return all;
  }

  private Inputs prerequisites(String subject, AbstractBeanDefinition definition) {
    String[] dependsOn = definition.getDependsOn();
    String factory = definition.getFactoryBeanName();
    String[] names = dependsOn == null ? new String[0] : dependsOn;
    InputsBuilder inputs = inputs(subject, names.length + 1);
    for (String name : names)
      inputs.add(
          new RuntimeBeanReference(name), new Site("depends-on", null, -1, definition.getSource()));
    if (factory != null)
      inputs.add(
          new RuntimeBeanReference(factory),
          new Site("factory-bean", null, -1, definition.getSource()));
    return inputs.build();
  }

  private Inputs arguments(
      String subject, AbstractBeanDefinition definition, List<BeanPlan.Argument> arguments) {
    ConstructorArgumentValues written = definition.getConstructorArgumentValues();
    if (written.isEmpty()) return Inputs.NONE;
    InputsBuilder inputs = inputs(subject, written.getArgumentCount());
    String kind =
        definition.getFactoryMethodName() == null
            ? "constructor argument"
            : "factory method argument";
    if (!written.getIndexedArgumentValues().isEmpty()) addIndexed(written, kind, inputs, arguments);
    List<ConstructorArgumentValues.ValueHolder> generic = written.getGenericArgumentValues();
    for (int i = 0; i < generic.size(); i++) {
      ConstructorArgumentValues.ValueHolder holder = generic.get(i);
      inputs.add(
          holder.getValue(),
          new Site(kind, holder.getName(), arguments.size(), holder.getSource()));
      arguments.add(new BeanPlan.Argument(-1, holder.getType(), holder.getName()));
    }
    return inputs.build();
  }

  private static void addIndexed(
      ConstructorArgumentValues written,
      String kind,
      InputsBuilder inputs,
      List<BeanPlan.Argument> arguments) {
    for (Map.Entry<Integer, ConstructorArgumentValues.ValueHolder> indexed :
        written.getIndexedArgumentValues().entrySet()) {
      ConstructorArgumentValues.ValueHolder holder = indexed.getValue();
      arguments.add(new BeanPlan.Argument(indexed.getKey(), holder.getType(), holder.getName()));
      inputs.add(
          holder.getValue(),
          new Site(kind, holder.getName(), indexed.getKey(), holder.getSource()));
    }
  }

  public PropertyPlan properties(String subject, List<PropertyValue> written) {
    InputsBuilder inputs = inputs(subject, written.size());
    Set<String> optional = Set.of();
    for (int i = 0; i < written.size(); i++) {
      PropertyValue property = written.get(i);
      inputs.add(property.getValue(), Site.property(property.getName(), property.getSource()));
      if (property.isOptional()) {
        optional = new HashSet<>(optional);
        optional.add(property.getName());
      }
    }
    return new PropertyPlan(inputs.build(), optional);
  }

  private int detectMode(@Nullable Class<?> beanClass) {
    for (Executable constructor :
        beanClass == null
            ? List.<Executable>of()
            : settings.classes().of(beanClass).constructors()) {
      if (constructor.getParameterCount() == 0 && Modifier.isPublic(constructor.getModifiers()))
        return AbstractBeanDefinition.AUTOWIRE_BY_TYPE;
    }
    return AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR;
  }
}

package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValues;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.PropertyPlan;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.store.Claim;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.ApplicationStartup;
import dev.beanpole.lifecycle.InstantiationAwareBeanPostProcessor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes one bean through its plan, in Spring's order. */
final class BeanFrame extends Frame {
  /** Each stage runs once the needs that the one before it stated are met. */
  enum Stage {
    START,
    OFFER,
    CHOOSE,
    CONSTRUCT,
    VETO,
    AUTOWIRE,
    GATHER,
    INJECT,
    PROCESS,
    SET,
    INITIALIZE,
    END;

    private static final Stage[] ALL = values();

    @SuppressWarnings("EnumOrdinal")
    Stage next() {
      return ALL[ordinal() + 1];
    }
  }

  final BeanPlan plan;
  private final Assembler assembler;
  private final String name;
  private final Processors processors;

  /** The scope whose end destroys the bean: an inner bean follows the bean around it. */
  final String scope;

  /** The bean that an inner bean belongs to. */
  @Nullable String container;

  @Nullable Object @Nullable [] givenArguments;

  /** What links this run to the plan's others. A singleton has none. */
  @Nullable Rerun rerun;

  /** The outcomes of the probes for which this frame's planning has been broken off. */
  Map<Probes.Wish, Object> probed = Map.of();

  /** The stage that is running, if any. */
  private @Nullable Stage running;

  private Stage stage = Stage.START;
  private Stage last = Stage.INITIALIZE;
  private @Nullable Object factory;
  private @Nullable Object spare;
  private @Nullable Call call;
  private @Nullable Object instance;
  private boolean isFactoryBean;
  private PropertyPlan properties;
  private Inputs wired = Inputs.NONE;
  private @Nullable Object[] wiredValues = NO_SLOTS;
  private List<MemberWiring.Injection> injections = List.of();
  private @Nullable Wired known;
  private int injected;
  private boolean entered;
  private @Nullable Object early;

  BeanFrame(Assembler assembler, BeanPlan plan, String name, String scope) {
    this.assembler = assembler;
    this.plan = plan;
    this.name = name;
    this.scope = scope;
    this.properties = plan.properties();
    this.processors =
        plan.definition().isSynthetic() ? Processors.NONE : assembler.plugins.processors();
    Inspection inspection = assembler.diagnostics.inspection();
    if (inspection != null && !inspection.mayMake(plan.definition(), plan.beanClass()))
      throw StackFaults.about(plan, Inspection.RUN_TIME, " is not made by a check");
  }

  /** Limits the work to some stages, for an object that the program made or will finish. */
  BeanFrame between(Stage first, Stage lastStage, @Nullable Object existing) {
    stage = first;
    last = lastStage;
    instance = existing;
    return this;
  }

  /** Takes over from a recipe that has chosen the call, or has even made the instance. */
  BeanFrame resume(@Nullable Object owner, @Nullable Call chosen, @Nullable Object made) {
    stage = Stage.CONSTRUCT;
    factory = owner;
    call = chosen;
    spare = made;
    if (chosen != null) require(chosen.autowired());
    return this;
  }

  @Override
  void advance() {
    try {
      while (result == null && need() == null) {
        Stage now = stage;
        if (now == Stage.END || (last != Stage.INITIALIZE && now.compareTo(last) > 0)) {
          result = instance();
          return;
        }
        stage = now.next();
        running = now;
        run(now);
      }
    } catch (LinkageError | TypeNotPresentException e) {
      throw BeanFaults.unlinked(subject(), e, source());
    } catch (Error e) {
      if (e instanceof Probes.Deferred) stage = requireNonNull(running);
      throw e;
    } catch (Throwable e) {
      // Kotlin, Groovy and Lombok throw checked exceptions that nothing declares.
      throw assembler.faults.threw(subject(), "a post-processor", e, source());
    } finally {
      running = null;
    }
  }

  /** Tells whether the running stage only works out what is needed, and so may be begun again. */
  boolean isPlanning() {
    return running == Stage.CHOOSE || running == Stage.AUTOWIRE || running == Stage.GATHER;
  }

  boolean awaitsPrerequisites() {
    return stage == Stage.OFFER && running == null;
  }

  /** Tells whether none of the bean's own code has run yet. */
  boolean isUntouched() {
    return instance == null && running == null && result == null;
  }

  boolean isInSupplier() {
    return running == Stage.CONSTRUCT && call == null;
  }

  /** Tells whether the constructor was given other beans. */
  boolean holdsBeans() {
    return call == null
        || !plan.argumentValues().needs().isEmpty()
        || !call.autowired().needs().isEmpty();
  }

  private void run(Stage now) {
    if (now == Stage.START) start();
    else if (now == Stage.OFFER) offer();
    else if (now == Stage.CHOOSE) choose();
    else if (now == Stage.CONSTRUCT) construct();
    else if (now == Stage.VETO) veto();
    else if (now == Stage.AUTOWIRE) autowire();
    else if (now == Stage.GATHER) gather();
    else if (now == Stage.INJECT) inject();
    else if (now == Stage.PROCESS) process();
    else if (now == Stage.SET)
      new PropertySetter(assembler, plan, instance()).set(properties, slots, wired, wiredValues);
    else initialize();
  }

  private Object instance() {
    return requireNonNull(instance);
  }

  private void start() {
    ApplicationStartup startup = assembler.settings.startup();
    if (startup != null && container == null) {
      timing = startup.start("spring.beans.instantiate");
      timing.tag("beanName", name);
    }
    // A processor may yet change the properties; otherwise there is no point in starting.
    Fault fault = plan.setters() == null ? null : plan.setters().fault();
    if (fault != null
        && processors.populating.isEmpty()
        && processors.supplying.isEmpty()
        && last.compareTo(Stage.SET) >= 0) throw fault;
    if (!scope.equals(BeanDefinition.SCOPE_SINGLETON)) {
      rerun = new Rerun(assembler, plan);
      repeatable =
          scope.equals(BeanDefinition.SCOPE_PROTOTYPE) && rerun.wantsRecipe(givenArguments != null);
    }
    require(plan.prerequisites());
  }

  /** Lets processors supply the bean, before its arguments are made. */
  private void offer() {
    if (plan.definition().getFactoryBeanName() != null)
      factory = NullBean.wrap(slots[slots.length - 1]);
    if (!processors.supplying.isEmpty() && isSupplied()) return;
    Entry entry = claim == null ? null : assembler.definitions.entry(name);
    spare = entry == null ? null : entry.takeSpare(assembler.store.now());
    if (spare != null && (spare.getClass() != plan.beanClass() || givenArguments != null))
      spare = null;
    if (spare != null) stage = Stage.CONSTRUCT;
    require(
        spare == null && givenArguments == null && plan.definition().getInstanceSupplier() == null
            ? plan.argumentValues()
            : Inputs.NONE);
  }

  private boolean isSupplied() {
    Type type = assembler.oracle.declared(plan.definition(), name);
    Object supplied = type == null ? null : processors.supply(Types.raw(type), name);
    if (supplied != null) finish(supplied);
    return supplied != null;
  }

  private void choose() {
    if (plan.definition().getInstanceSupplier() != null
        && (givenArguments == null || plan.beanClass() == null)) return;
    if (factory == NullBean.INSTANCE)
      throw StackFaults.about(plan, "no-factory-method", ": its factory bean is null");
    @Nullable Object[] values = givenArguments != null ? givenArguments : values();
    call = assembler.choose(plan, factory, values, givenArguments != null);
    require(call.autowired());
  }

  private @Nullable Object[] values() {
    return inputs == Inputs.NONE ? NO_SLOTS : PropertySetter.values(assembler, plan, inputs, slots);
  }

  private void construct() {
    Object made =
        spare != null ? spare : new Instantiator(assembler, plan).make(call, factory, values());
    instance = made;
    if (made == NullBean.INSTANCE) {
      if (properties.inputs().size() > 0)
        throw StackFaults.about(plan, "null-bean", " is null, so its properties cannot be set");
      result = made;
      return;
    }
    isFactoryBean = assembler.plugins.factoryInterface(made.getClass()) != null;
    if (claim != null && assembler.settings.allowCycles())
      assembler.store.expose(
          claim, isFactoryBean ? Claim.Exposure.FACTORY_ONLY : Claim.Exposure.ALL);
    if (plan.autowireMode() == AbstractBeanDefinition.AUTOWIRE_NO
        && assembler.plugins.contributors().isEmpty()
        && processors.populating.isEmpty()) stage = Stage.PROCESS;
  }

  private void veto() {
    for (InstantiationAwareBeanPostProcessor processor : processors.populating) {
      if (!processor.postProcessAfterInstantiation(instance(), name)) {
        stage = Stage.INITIALIZE;
        return;
      }
    }
  }

  private void autowire() {
    known = rerun == null ? null : rerun.recall(instance().getClass());
    wired =
        known != null
            ? known.properties()
            : assembler.planner.propertyWiring().wire(plan, instance().getClass());
    require(wired);
  }

  private void gather() {
    wiredValues = values();
    injections =
        known != null
            ? known.injections()
            : assembler.planner.memberWiring().wire(plan, instance().getClass(), wired);
    requireNextInjection();
  }

  /** Each member is injected as soon as its own values are there. */
  private void inject() {
    new PropertySetter(assembler, plan, instance()).inject(injections.get(injected++), values());
    requireNextInjection();
  }

  private void requireNextInjection() {
    stage = injected < injections.size() ? Stage.INJECT : Stage.PROCESS;
    if (stage == Stage.INJECT) require(injections.get(injected).inputs());
  }

  /** Returns true once, for the call to this bean's own factory method. */
  boolean enters(Object target, Method method) {
    if (entered
        // The container may have called through a proxy.
        || !Classes.userClass(target.getClass()).isInstance(factory)
        || call == null
        || !call.executable().getName().equals(method.getName())
        || call.executable().getParameterCount() != method.getParameterCount()) return false;
    entered = true;
    return true;
  }

  private void process() {
    if (!processors.populating.isEmpty() && !letProcessorsChangeProperties()) {
      stage = Stage.INITIALIZE;
      return;
    }
    if (plan.definition().getDependencyCheck() != AbstractBeanDefinition.DEPENDENCY_CHECK_NONE
        || !assembler.plugins.contributors().isEmpty())
      assembler
          .planner
          .propertyWiring()
          .check(plan, instance().getClass(), properties.inputs(), wired, injections);
    require(properties.inputs());
  }

  /** Returns false if one of them wants no property set. */
  private boolean letProcessorsChangeProperties() {
    MutablePropertyValues all = new MutablePropertyValues(plan.definition().getPropertyValues());
    for (int i = 0; i < wiredValues.length; i++) {
      if (plan.takesAutowired(wiredValues[i])) all.add(wired.property(i), wiredValues[i]);
    }
    PropertyValues values = all;
    for (InstantiationAwareBeanPostProcessor processor : processors.populating) {
      values = processor.postProcessProperties(values, instance(), name);
      if (values == null) return false;
    }
    properties = assembler.planner.properties(subject(), List.of(values.getPropertyValues()));
    wired = Inputs.NONE;
    return true;
  }

  private void initialize() {
    Object raw = instance();

    // Found first, so that a misspelt destroy method is reported before anything is opened.
    Destroyer destroyer =
        scope.equals(BeanDefinition.SCOPE_PROTOTYPE)
            ? null
            : Destroyer.of(assembler, plan, raw, name);
    Object initialized = new Initializer(assembler, plan, name).initialize(raw, processors);
    Object bean;
    try {
      bean = reconcile(raw, processors.afterInitialization(initialized, name));
    } catch (Throwable e) {
      if (destroyer != null) destroyer.destroy();
      throw e;
    }
    if (scope.equals(BeanDefinition.SCOPE_SINGLETON)) {
      if (destroyer != null) assembler.disposals.register(name, destroyer);
      if (container != null) assembler.disposals.addContained(name, container);
      for (Dialect dialect : assembler.plugins.serving(bean.getClass()))
        dialect.singletonMade(bean, name, container != null);
    } else if (destroyer != null) {
      assembler.scope(scope, plan).onDestruction(name, destroyer);
    }
    if (rerun != null && processors.populating.isEmpty())
      writeRecipe(raw, rerun.remember(raw.getClass(), wired, injections));
    finish(bean);
  }

  /** Keeps this run's decisions for the next. */
  private void writeRecipe(Object raw, @Nullable Wired found) {
    if (repeatable && call != null && found != null)
      assembler.shortcuts.keep(
          plan,
          new RecipeWriter(assembler, plan, raw, found)
              .write(factory, call, givenArguments != null),
          found.stamp(),
          !isRegistered());
  }

  private boolean isRegistered() {
    Entry entry = assembler.definitions.entry(name);
    return entry != null
        && entry.definition == plan.written()
        && container == null
        && requestedBy instanceof Need.Bean;
  }

  /** Makes sure that the rest of a cycle holds the same object as everybody else will. */
  private Object reconcile(Object raw, Object processed) {
    if (early == null || processed == early) return processed;
    if (processed == raw) return early;
    if (assembler.settings.allowRawInjection()) return processed;
    throw StackFaults.wrappedInCycle(plan);
  }

  private void finish(Object bean) {
    Object stored = assembler.plugins.stored(bean);
    if (claim != null && stored instanceof FactoryBeanAdapter adapter)
      adapter.productKey = SingletonStore.productKey(name);
    result = stored;
    if (claim != null) claim.exposure = Claim.Exposure.ALL;
  }

  @Override
  boolean canLend(boolean wantsFactory) {
    return result != null
        || (instance != null
            && assembler.settings.allowCycles()
            && (wantsFactory || !isFactoryBean));
  }

  @Override
  Object lend() {
    if (result != null) return result;
    Object reference = early;
    if (reference == null) {
      reference = instance();
      try {
        for (int i = 0; i < processors.smart.size(); i++)
          reference = processors.smart.get(i).getEarlyBeanReference(reference, name);
      } catch (Exception e) {
        throw assembler.faults.threw(subject(), "a post-processor", e, source());
      }
      early = reference;
    }
    return assembler.plugins.stored(reference);
  }

  @Override
  void discard() {
    if (container != null && scope.equals(BeanDefinition.SCOPE_SINGLETON))
      assembler.disposals.destroy(name);
  }

  @Override
  String name() {
    return name;
  }

  /** An inner bean that is made again and again has no name of its own to be found by. */
  @Override
  String dependent() {
    return (container != null && !scope.equals(BeanDefinition.SCOPE_SINGLETON)) ? container : name;
  }

  @Override
  String subject() {
    return plan.subject();
  }

  @Override
  @Nullable Object source() {
    return plan.source();
  }
}

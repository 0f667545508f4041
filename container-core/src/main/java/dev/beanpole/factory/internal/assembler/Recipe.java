package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps that make one prototype, with every choice already made. Running it takes no frame,
 * lock or look-up.
 *
 * <p>For example, a prototype {@code Order} that takes the singleton {@code shop} and has the
 * property {@code size="3"} is made 64 times by the assembler. The last of those is written down as
 *
 * <pre>
 * construct   a handle for Order(Shop), with the shop itself as a constant
 * set         a handle for setSize(int), with the constant 3
 * </pre>
 *
 * A step whose values may differ, such as an expression's, calls what a {@link BeanFrame} would
 * call. If the bean turns out to be of another class than the last, a frame takes over.
 */
final class Recipe implements Shortcut {
  /** Makes the instance. It may instead return a frame that is to go on. */
  interface Construction {
    Object make();
  }

  /** Injects and sets all that an instance gets. */
  interface Population {
    void fill(Object bean);
  }

  /**
   * What is known of the instance. The supplied type is null unless a processor may supply the
   * bean.
   */
  record Shape(
      Class<?> type,
      boolean isFactory,
      boolean hasCallbacks,
      Processors processors,
      @Nullable Class<?> supplied) {}

  /** A recipe calls those nested in it, so a longer chain is left to the assembler's own stack. */
  static final int DEEPEST = 32;

  final BeanPlan plan;

  /** How many recipes are nested in each other, from this one down. */
  final int depth;

  /** What may change unannounced, here or in a nested recipe. */
  final BooleanSupplier[] conditions;

  private final Assembler assembler;
  private final Shape shape;
  private final @Nullable Object factory;
  private final @Nullable Construction construction;
  private final Population population;
  private final boolean isExact;

  Recipe(
      Assembler assembler,
      BeanPlan plan,
      RecipeValues values,
      Shape shape,
      @Nullable Object factory,
      @Nullable Construction construction,
      Population population) {
    this.assembler = assembler;
    this.plan = plan;
    this.depth = values.deepest + 1;
    this.conditions = values.conditions.toArray(new BooleanSupplier[0]);
    this.shape = shape;
    this.factory = factory;
    this.construction = construction;
    this.population = population;
    this.isExact =
        plan.definition().getFactoryMethodName() == null
            && shape.processors == Processors.NONE
            && !shape.isFactory;
  }

  /** Returns the class of every result, or null if that may vary. */
  @Nullable Class<?> exactType() {
    return isExact ? shape.type : null;
  }

  /**
   * Tells whether it was written for a caller with arguments, and so lacks the definition's own.
   */
  boolean needsArguments() {
    return construction == null;
  }

  @Override
  public boolean serves(@Nullable Object @Nullable [] given) {
    for (BooleanSupplier condition : conditions) {
      if (condition.getAsBoolean()) continue;
      // The recipes around this plan are out of date too.
      assembler.settings.dropPlans();
      return false;
    }
    return given != null || construction != null;
  }

  /** For a factory bean, this returns its product. */
  @Override
  public Object make(@Nullable Object @Nullable [] given) {
    Object bean;
    try {
      bean = run(given);
    } catch (Failure failure) {
      throw failure.through(frame());
    } catch (LinkageError | TypeNotPresentException e) {
      throw new Failure(BeanFaults.unlinked(plan.subject(), e, plan.source())).through(frame());
    } catch (Exception e) {
      throw new Failure(
              assembler.faults.threw(plan.subject(), "a post-processor", e, plan.source()))
          .through(frame());
    }
    return (bean.getClass() != shape.type || shape.isFactory)
            && assembler.plugins.stored(bean) instanceof FactoryBeanAdapter adapter
        ? new Product(Production.of(assembler, adapter, plan.name())).make(null)
        : bean;
  }

  /** Takes the steps in the order of {@link BeanFrame}. */
  private Object run(@Nullable Object @Nullable [] given) {
    Object supplied =
        shape.supplied == null ? null : shape.processors.supply(shape.supplied, plan.name());
    if (supplied != null) return supplied;
    Object bean =
        given == null
            ? requireNonNull(construction).make()
            : construct(assembler, plan, factory, given, true);
    if (bean.getClass() != shape.type)
      return handOver(bean instanceof BeanFrame next ? next : frame().resume(factory, null, bean));
    population.fill(bean);
    if (shape.hasCallbacks)
      return shape.processors.afterInitialization(
          new Initializer(assembler, plan, plan.name()).initialize(bean, shape.processors),
          plan.name());
    return shape.processors == Processors.NONE ? bean : process(bean);
  }

  private Object process(Object raw) {
    Object bean = shape.processors.beforeInitialization(raw, plan.name());
    if (bean != raw) new Initializer(assembler, plan, plan.name()).callInitMethods(bean);
    return shape.processors.afterInitialization(bean, plan.name());
  }

  /** Chooses the call for arguments that may differ each time. */
  static Object construct(
      Assembler assembler,
      BeanPlan plan,
      @Nullable Object factory,
      @Nullable Object[] arguments,
      boolean given) {
    Call call = assembler.choose(plan, factory, arguments, given);
    return call.autowired() == Inputs.NONE
        ? new Instantiator(assembler, plan).make(call, factory, Frame.NO_SLOTS)
        : new BeanFrame(assembler, plan, plan.name(), BeanDefinition.SCOPE_PROTOTYPE)
            .resume(factory, call, null);
  }

  private Object handOver(BeanFrame frame) {
    try {
      return FactoryBeanAdapter.unwrap(assembler.run(frame));
    } catch (BeansException e) {
      throw new Fault(Fault.Kind.CREATION, e.getProblems(), e.getCause());
    }
  }

  private BeanFrame frame() {
    return new BeanFrame(assembler, plan, plan.name(), BeanDefinition.SCOPE_PROTOTYPE);
  }

  BeansException askedForItself() {
    BeanFrame frame = frame();
    return Shortcut.explain(
        assembler,
        new Failure(
            StackFaults.cycle(frame, frame, false, "each needs a new instance of the next")),
        plan.name());
  }
}

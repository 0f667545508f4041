package dev.beanpole.factory.internal.assembler;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.internal.reflect.Members;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls that make one prototype, with every choice already made. Running it takes no frame,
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
 * It holds until any definition, setting or singleton changes.
 */
final class Recipe {
  /** Gives a value that is ready for its parameter. */
  interface Source {
    @Nullable Object get();
  }

  /** Some values, made in the order of their sources and each put at its position. */
  static final class Values {
    private final @Nullable Object[] constants;
    private Source[] sources = {};
    private int[] positions = {};

    Values(int count) {
      constants = new Object[count];
    }

    void put(int position, Source source) {
      if (source instanceof RecipeValues.Constant constant) {
        constants[position] = constant.value();
        return;
      }
      sources = Arrays.copyOf(sources, sources.length + 1);
      positions = Arrays.copyOf(positions, sources.length);
      sources[sources.length - 1] = source;
      positions[sources.length - 1] = position;
    }

    boolean isConstant() {
      return sources.length == 0;
    }

    /** The result may be shared, and must not be changed. */
    @Nullable Object[] make() {
      if (sources.length == 0) return constants;
      @Nullable Object[] values = new Object[constants.length];
      for (int i = 0; i < values.length; i++) values[i] = constants[i];
      for (int i = 0; i < sources.length; i++) values[positions[i]] = sources[i].get();
      return values;
    }
  }

  record Injection(MemberWiring.Injection member, Values arguments) {}

  /** A property. The handle takes the bean and the value. */
  record Setter(Method method, MethodHandle handle, Site site, Source source) {}

  /** A fault on its way out, which gathers the frames that the assembler would have had. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Deque<Frame> frames = new ArrayDeque<>();
    final Fault fault;
    transient @Nullable Need need;

    Failure(Fault fault) {
      super(null, null, false, false);
      this.fault = fault;
    }
  }

  /** A recipe calls those nested in it, so a longer chain is left to the assembler's own stack. */
  static final int DEEPEST = 32;

  final BeanPlan plan;

  /** How many recipes are nested in each other, from this one down. */
  final int depth;

  /** The beans whose definitions the program may change unannounced, with their plans. */
  final Map<Entry, BeanPlan> watched;

  private final Assembler assembler;
  private final Constructor<?> constructor;
  private final MethodHandle construct;
  private final Values arguments;
  private final Setter[] autowired;
  private final Injection[] injections;
  private final Setter[] written;
  private final boolean hasCallbacks;

  Recipe(
      Assembler assembler,
      BeanPlan plan,
      int depth,
      Map<Entry, BeanPlan> watched,
      Constructor<?> constructor,
      MethodHandle construct,
      Values arguments,
      Setter[] autowired,
      List<Injection> injections,
      Setter[] written,
      boolean hasCallbacks) {
    this.assembler = assembler;
    this.plan = plan;
    this.depth = depth;
    this.watched = watched;
    this.constructor = constructor;
    this.construct = construct;
    this.arguments = arguments;
    this.autowired = autowired;
    this.injections = injections.toArray(new Injection[0]);
    this.written = written;
    this.hasCallbacks = hasCallbacks;
  }

  /** Takes the steps in the order of {@link BeanFrame}. */
  Object make() {
    try {
      Object bean = construct(arguments.make());
      @Nullable Object[] wired = autowired.length == 0 ? Frame.NO_SLOTS : values(autowired);
      for (Injection injection : injections)
        new PropertySetter(assembler, plan, bean)
            .inject(injection.member, injection.arguments.make());
      if (written.length > 0) set(bean, written, values(written));
      if (autowired.length > 0) set(bean, autowired, wired);
      if (hasCallbacks)
        new Initializer(assembler, plan, plan.name()).initialize(bean, Processors.NONE);
      return bean;
    } catch (Fault fault) {
      throw through(new Failure(fault));
    } catch (Failure failure) {
      throw through(failure);
    }
  }

  private Object construct(@Nullable Object[] values) {
    try {
      return (Object) construct.invokeExact(values);
    } catch (Throwable e) {
      throw threw(constructor, e, plan.source());
    }
  }

  private static @Nullable Object[] values(Setter[] setters) {
    @Nullable Object[] values = new Object[setters.length];
    for (int i = 0; i < values.length; i++) {
      Source source = setters[i].source;
      values[i] =
          source instanceof RecipeValues.Constant constant ? constant.value() : source.get();
    }
    return values;
  }

  private void set(Object bean, Setter[] setters, @Nullable Object[] values) {
    for (int i = 0; i < setters.length; i++) {
      Setter setter = setters[i];
      try {
        setter.handle.invokeExact(bean, values[i]);
      } catch (Throwable e) {
        throw threw(setter.method, e, setter.site.source());
      }
    }
  }

  private Fault threw(Executable called, Throwable thrown, @Nullable Object source) {
    return assembler.faults.threw(plan.subject(), Members.signature(called, null), thrown, source);
  }

  Failure askedForItself() {
    BeanFrame frame = new BeanFrame(assembler, plan, plan.name(), BeanDefinition.SCOPE_PROTOTYPE);
    return new Failure(
        StackFaults.cycle(frame, frame, false, "each needs a new instance of the next"));
  }

  private Failure through(Failure failure) {
    BeanFrame frame = new BeanFrame(assembler, plan, plan.name(), BeanDefinition.SCOPE_PROTOTYPE);
    if (failure.need != null) frame.require(Inputs.of(failure.need));
    failure.frames.push(frame);
    return failure;
  }
}

package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.PropertyPlan;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Kotlin;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Subclasses;
import dev.beanpole.internal.reflect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes down how a frame has just made its prototype, if it would go the same way again. Each step
 * has two forms: one for values that are ready, and one that converts as a frame does.
 */
final class RecipeWriter {
  /** A property whose value is ready. The handle takes the bean and the value. */
  private record Setter(Method method, MethodHandle handle, Site site) {}

  private final Assembler assembler;
  private final BeanPlan plan;
  private final Wired wired;
  private final ClassInfo info;
  private final PropertyPlan.Bound bound;
  private final RecipeValues sources;

  RecipeWriter(Assembler assembler, BeanPlan plan, Object bean, Wired wired) {
    this.assembler = assembler;
    this.plan = plan;
    this.wired = wired;
    this.info = assembler.settings.classes().of(bean.getClass());
    this.bound = new PropertySetter(assembler, plan, bean).bind(plan.properties());
    this.sources = new RecipeValues(assembler, plan.subject(), wired.stamp());
  }

  /**
   * Returns null if some step depends on more than the definitions, the singletons and the
   * conditions.
   */
  @Nullable Recipe write(@Nullable Object factory, Call call, boolean given) {
    if (!isRepeatable(factory)) return null;
    Entry entry = assembler.definitions.entry(plan.name());
    if (entry != null && entry.definition == plan.written()) {
      if (assembler.planner.cached(entry) != plan) return null;
      if (assembler.planner.isWatched(entry))
        sources.conditions.add(() -> assembler.planner.cached(entry) == plan);
    }
    sources.conditions.addAll(wired.conditions());
    sources.conditions.addAll(call.autowired().conditions());
    Recipe.Construction construction = given ? null : construction(factory, call);
    Recipe.Population population = population();
    return sources.complete && sources.conditions.stream().allMatch(BooleanSupplier::getAsBoolean)
        ? new Recipe(assembler, plan, sources, shape(), factory, construction, population)
        : null;
  }

  private boolean isRepeatable(@Nullable Object factory) {
    for (Need need : plan.prerequisites().needs()) {
      if (!(sources.meet(need) instanceof RecipeValues.Constant)) return false;
    }
    // What autowiring finds also depends on a parent factory, which does not tell of its changes.
    boolean autowires =
        plan.autowireMode() != AbstractBeanDefinition.AUTOWIRE_NO
            || !assembler.plugins.contributors().isEmpty();
    // A configuration's subclass looks at the frames to see who calls its method.
    return !(autowires && assembler.settings.parent() != null)
        && assembler.settings.startup() == null
        && plan.definition().getInstanceSupplier() == null
        && (factory == null
            || (Classes.userClass(factory.getClass()) == factory.getClass()
                && !Subclasses.isProxyClass(factory.getClass())
                && !Proxy.isProxyClass(factory.getClass())));
  }

  private Recipe.Shape shape() {
    Processors processors = assembler.plugins.processors();
    Class<?> type = wired.type();
    if (plan.definition().isSynthetic()
        || processors.all.stream().allMatch(Plugin.class::isInstance)) processors = Processors.NONE;
    Type declared =
        processors.supplying.isEmpty()
            ? null
            : assembler.oracle.declared(plan.definition(), plan.name());
    boolean hasCallbacks =
        assembler.plugins.serving(type).length > 0
            || plan.definition().getInitMethodName() != null
            || !LifecycleMethods.contributed(plan, type, true, assembler.settings).isEmpty();
    return new Recipe.Shape(
        type,
        assembler.plugins.factoryInterface(type) != null,
        hasCallbacks,
        processors,
        declared == null ? null : Types.raw(declared));
  }

  private Recipe.Construction construction(@Nullable Object factory, Call call) {
    Executable executable = call.executable();
    RecipeValues.Values ready =
        Kotlin.of(executable) == null && plan.overrides().isEmpty()
            ? arguments(factory, call)
            : null;
    if (ready != null
        && executable instanceof Constructor
        && !Declarations.isOutlined(executable)) {
      MethodHandle handle = info.handle(executable);
      return () -> {
        @Nullable Object[] values = ready.make();
        try {
          return (Object) handle.invokeExact(values);
        } catch (Throwable e) {
          throw threw(executable, e, plan.source());
        }
      };
    }
    if (ready != null)
      return () -> {
        @Nullable Object[] values = ready.make();
        try {
          return NullBean.wrap(Members.call(executable, factory, values));
        } catch (Throwable e) {
          throw threw(executable, e, plan.source());
        }
      };
    if (!plan.arguments().isEmpty() || call.autowired() == Inputs.NONE) {
      Supplier<@Nullable Object[]> written = built(plan.argumentValues());
      return () -> Recipe.construct(assembler, plan, factory, written.get(), false);
    }
    // With no written argument, nothing could choose another overload.
    Supplier<@Nullable Object[]> autowired = built(call.autowired());
    return () ->
        new Instantiator(assembler, plan)
            .make(
                new Call(
                    executable,
                    new Object[call.sources().length],
                    call.sources(),
                    call.autowired(),
                    0),
                factory,
                autowired.get());
  }

  /**
   * Returns null unless all are ready. The written arguments are made in their own order, and then
   * the autowired ones.
   */
  private RecipeValues.@Nullable Values arguments(@Nullable Object factory, Call call) {
    List<Type> types =
        Types.parameters(
            call.executable(),
            factory != null ? factory.getClass() : requireNonNull(plan.beanClass()));
    RecipeValues.Values values = new RecipeValues.Values(types.size());
    for (int argument = 0; argument < plan.arguments().size(); argument++) {
      int position = 0;
      while (position < types.size() && call.sources()[position] != argument) position++;
      RecipeValues.Source source =
          position == types.size()
              ? null
              : sources.ready(plan.argumentValues(), argument, types.get(position));
      if (source == null) return null;
      values.put(position, source);
    }
    for (int position = 0, next = 0; position < types.size(); position++) {
      if (call.sources()[position] >= 0) continue;
      RecipeValues.Source source = sources.ready(call.autowired(), next++, types.get(position));
      if (source == null) return null;
      values.put(position, source);
    }
    return values;
  }

  private Supplier<@Nullable Object[]> built(Inputs inputs) {
    RecipeValues.Values slots = sources.slots(inputs);
    return () -> PropertySetter.values(assembler, plan, inputs, slots.make());
  }

  /** Returns null unless all are ready. */
  private RecipeValues.Source @Nullable [] ready(Inputs inputs, List<Type> types) {
    RecipeValues.Source[] all = new RecipeValues.Source[types.size()];
    for (int i = 0; i < all.length; i++) {
      RecipeValues.Source source = sources.ready(inputs, i, types.get(i));
      if (source == null) return null;
      all[i] = source;
    }
    return all;
  }

  private static @Nullable Object[] make(RecipeValues.Source[] sources) {
    @Nullable Object[] values = new Object[sources.length];
    for (int i = 0; i < values.length; i++)
      values[i] =
          sources[i] instanceof RecipeValues.Constant constant ? constant.get() : sources[i].get();
    return values;
  }

  private Recipe.Population population() {
    Recipe.Population[] injections =
        wired.injections().stream().map(this::injection).toArray(Recipe.Population[]::new);
    Inputs written = plan.properties().inputs();
    List<ClassInfo.Accessor> setters =
        wired.properties() == Inputs.NONE ? soleSetters(written) : null;
    RecipeValues.Source[] ready =
        setters == null
            ? null
            : ready(written, setters.stream().map(ClassInfo.Accessor::type).toList());
    if (setters != null && ready != null) {
      Setter[] calls =
          IntStream.range(0, written.size())
              .mapToObj(
                  i ->
                      new Setter(
                          setters.get(i).method(),
                          info.handle(setters.get(i).method()),
                          written.site(i)))
              .toArray(Setter[]::new);
      return bean -> {
        for (Recipe.Population injection : injections) injection.fill(bean);
        if (calls.length > 0) set(bean, calls, make(ready));
      };
    }
    Supplier<@Nullable Object[]> autowired = built(wired.properties());
    RecipeValues.Values slots = sources.slots(written);
    return bean -> {
      @Nullable Object[] first = autowired.get();
      for (Recipe.Population injection : injections) injection.fill(bean);
      new PropertySetter(assembler, plan, bean)
          .set(plan.properties(), bound, slots.make(), wired.properties(), first);
    };
  }

  /** Returns null if a property is a path, or has overloads. */
  private @Nullable List<ClassInfo.Accessor> soleSetters(Inputs inputs) {
    List<ClassInfo.Accessor> all = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      List<ClassInfo.Accessor> setters = info.setters(inputs.property(i));
      if (setters.size() != 1 || Declarations.isOutlined(setters.get(0).method())) return null;
      all.add(setters.get(0));
    }
    return all;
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

  private Recipe.Population injection(MemberWiring.Injection member) {
    RecipeValues.Source[] ready =
        ready(
            member.inputs(),
            member.member() instanceof Field field
                ? List.of(field.getType())
                : info.parameters((Method) member.member()));
    Supplier<@Nullable Object[]> values =
        ready != null ? () -> make(ready) : built(member.inputs());
    return bean -> new PropertySetter(assembler, plan, bean).inject(member, values.get());
  }

  private Fault threw(Executable called, Throwable thrown, @Nullable Object source) {
    return assembler.faults.threw(plan.subject(), Members.signature(called, null), thrown, source);
  }
}

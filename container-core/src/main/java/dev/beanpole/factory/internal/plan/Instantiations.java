package dev.beanpole.factory.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.FactoryMethods;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Kotlin;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides how a bean comes to be: lists the constructors or factory methods, and picks one. */
public record Instantiations(
    Settings settings, BeanFaults faults, TypeQueries queries, TypeOracle oracle) {
  /**
   * Picks the call that makes the bean.
   *
   * @param factory the type of the factory bean, if the definition has one
   * @param given whether the values come from a {@code getBean} call
   */
  public Call choose(
      BeanPlan plan,
      @Nullable Type factory,
      @Nullable Object[] values,
      boolean given,
      Conversions conversions) {
    Type owner = factory != null ? factory : requireNonNull(plan.beanClass());
    int revision = settings.planRevision();
    Choice last = plan.use().choice;
    Call again = last == null ? null : last.repeat(values, given, owner, revision, conversions);
    if (again != null) return again;
    String method = plan.definition().getFactoryMethodName();
    boolean autowired = plan.autowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR;
    List<Executable> overloads =
        method != null
            ? factoryMethods(plan, Types.raw(owner), method, factory == null)
            : preferredConstructors(plan, Types.raw(owner));
    if (overloads == null) overloads = constructors(plan, Types.raw(owner));
    else autowired |= method == null;
    Call call =
        new Overloads(
                plan,
                settings,
                conversions,
                faults,
                autowired ? new ParameterWirer(plan.name()) : null)
            .choose(overloads, owner, values, given);
    // What autowiring finds may change with any singleton.
    if (plan.use().runs > 1 && (given || !autowired))
      plan.use().choice =
          new Choice(
              call, values, given, given || isAlone(overloads, values.length), owner, revision);
    return call;
  }

  private static boolean isAlone(List<Executable> overloads, int arguments) {
    return overloads.stream().filter(overload -> overload.getParameterCount() == arguments).count()
        == 1;
  }

  private List<Executable> factoryMethods(
      BeanPlan plan, Class<?> owner, String method, boolean wantsStatic) {
    List<Method> stated = DefinitionMetadata.of(plan.definition()).factoryMethods();
    if (!stated.isEmpty() && stated.get(0).getName().equals(method)) return List.copyOf(stated);
    List<Executable> found =
        FactoryMethods.candidates(owner, method, wantsStatic, settings.classes());
    if (!found.isEmpty()) return found;
    List<String> notes =
        FactoryMethods.candidates(owner, method, !wantsStatic, settings.classes()).isEmpty()
            ? Spelling.suggest(method, Members.names(owner))
            : List.of(
                wantsStatic
                    ? "it is an instance method, so it needs a factory-bean"
                    : "it is static, so it needs a class and no factory-bean");
    throw Fault.of(
        "no-factory-method",
        plan.subject()
            + ": "
            + Types.name(owner)
            + " has no "
            + (wantsStatic ? "static" : "instance")
            + " method "
            + settings.diagnostics().origins().show(method),
        plan.source(),
        notes);
  }

  private List<Executable> constructors(BeanPlan plan, Class<?> type) {
    requireConcrete(plan, type);
    return settings.classes().of(type).constructors();
  }

  private static void requireConcrete(BeanPlan plan, Class<?> type) {
    if (type.isEnum() || (Modifier.isAbstract(type.getModifiers()) && plan.overrides().isEmpty()))
      throw notInstantiable(plan, type);
  }

  private static Fault notInstantiable(BeanPlan plan, Class<?> type) {
    String what = type.isEnum() ? "an enum" : type.isInterface() ? "an interface" : "abstract";
    return Fault.of(
        "not-instantiable",
        plan.subject()
            + ": "
            + type.getTypeName()
            + " is "
            + what
            + ", so it needs a factory-method",
        plan.source(),
        Exceptions.notInstantiable(type, "it is " + what));
  }

  /** Returns the constructors that a plug-in wants autowired, or null. */
  private @Nullable List<Executable> preferredConstructors(BeanPlan plan, Class<?> type) {
    if (type.isInterface() && !plan.overrides().isEmpty())
      return settings.classes().of(Object.class).constructors();
    return settings.plugins().processors().smart.isEmpty()
            && settings.plugins().contributors().isEmpty()
        ? null
        : askPlugIns(plan, type);
  }

  private @Nullable List<Executable> askPlugIns(BeanPlan plan, Class<?> type) {
    for (SmartInstantiationAwareBeanPostProcessor processor :
        settings.plugins().processors().smart) {
      Constructor<?>[] preferred = processor.determineCandidateConstructors(type, plan.name());
      if (preferred == null) continue;
      for (Constructor<?> constructor : preferred) constructor.trySetAccessible();
      return List.of(preferred);
    }
    for (int i = 0;
        i < settings.plugins().contributors().size() && !plan.definition().isSynthetic();
        i++) {
      List<Executable> annotated = settings.plugins().contributors().get(i).constructors(type);
      if (annotated != null) {
        requireConcrete(plan, type);
        return annotated;
      }
    }
    return null;
  }

  private final class ParameterWirer implements Overloads.Autowirer {
    private final String requester;

    ParameterWirer(String requester) {
      this.requester = requester;
    }

    @Override
    public @Nullable Wiring wire(Executable executable, int index, Type type, boolean only) {
      List<String> names = settings.classes().parameterNames(executable);
      Kotlin kotlin = Kotlin.of(executable);
      boolean optional =
          kotlin != null
              && (kotlin.isNullable(executable, index) || kotlin.hasDefault(executable, index));
      Dependency dependency =
          new Dependency(
              type,
              names == null ? null : names.get(index),
              requester,
              !optional,
              true,
              Dependency.Qualifiers.NONE);
      for (Contributor contributor : settings.plugins().contributors())
        dependency = contributor.parameter(executable, index, dependency);
      // With no other way to make the bean, a collection of no beans is empty and not missing.
      boolean mayBeEmpty = only && dependency.required() && Candidates.elementType(type) != null;
      Wiring wiring =
          queries.candidates().resolve(mayBeEmpty ? dependency.wrapped(type, false) : dependency);
      // A bean cannot be given to its own constructor. If there is no other way, that is a cycle.
      Wiring inner = wiring instanceof Wiring.Maybe maybe ? maybe.inner() : wiring;
      if (inner instanceof Wiring.One one && queries.candidates().isSelf(one.name(), requester)) {
        if (!one.required()) return inner == wiring ? null : new Wiring.Maybe(null);
        if (!only) throw queries.candidates().missing(dependency, null);
      }
      if (!mayBeEmpty || !(wiring == null || wiring instanceof Wiring.Many)) return wiring;
      return new Wiring.Many(
          wiring instanceof Wiring.Many many ? many.names() : List.of(), type, Wiring.IfNone.EMPTY);
    }

    @Override
    public @Nullable Type typeOf(String bean) {
      return oracle.typeOf(bean, false);
    }
  }
}

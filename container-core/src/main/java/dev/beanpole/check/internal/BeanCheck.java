package dev.beanpole.check.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis.Timing;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.PropertyPath;
import dev.beanpole.convert.internal.Setters;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.InjectedMethods;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Planner;
import dev.beanpole.factory.internal.plan.PropertyPlan;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one definition through the planner's steps, with stand-ins where objects would be. */
final class BeanCheck {
  private final DependencyWalker walker;
  private final Container container;
  private final Findings findings;
  private final BeanPlan plan;
  private final String subject;

  /** Whether the classes are there to go by, and not only the references. */
  private final boolean whole;

  BeanCheck(DependencyWalker walker, String name, String subject, AbstractBeanDefinition merged) {
    this.walker = walker;
    this.container = walker.dryRun.container;
    this.findings = walker.dryRun.findings;
    this.subject = subject;
    BeanPlan planned = null;
    try {
      if (walker.dryRun.classes && merged.getParentName() == null)
        planned = container.planner().plan(name, subject, merged);
      else if (merged.getParentName() == null) Planner.requireComplete(subject, merged);
    } catch (Fault e) {
      walker.report(e.about(merged.getSource()));
    } catch (BeansException e) {
      walker.report(new Fault(Fault.Kind.CREATION, e.getProblems(), null));
    }
    this.whole = planned != null;
    this.plan = planned != null ? planned : container.planner().outline(name, subject, merged);
  }

  /** Returns what would be injected for the bean. */
  Standin run() {
    checkScope();
    @Nullable Object[] before =
        walker.values(subject, plan.prerequisites(), Timing.BEFORE_IT_EXISTS);
    @Nullable Object[] arguments =
        walker.values(subject, plan.argumentValues(), Timing.BEFORE_IT_EXISTS);
    @Nullable Object[] properties =
        walker.values(subject, plan.properties().inputs(), Timing.WHILE_IT_IS_SET_UP);
    for (DefinitionMetadata.Injection injection : plan.overrides()) {
      if (!(injection instanceof DefinitionMetadata.Managed) && !injection.bean().isEmpty())
        walker.refer(
            subject,
            injection.bean(),
            new Site("method", injection.method(), -1, injection.source()),
            Timing.NOT_TO_MAKE_IT);
    }
    if (!whole) return Standin.UNKNOWN;
    try {
      Standin bean =
          make(
              plan.definition().getFactoryBeanName() == null
                  ? null
                  : (Standin) before[before.length - 1],
              arguments);
      return bean.equals(Standin.UNKNOWN) ? bean : setUp(bean, properties);
    } catch (LinkageError | TypeNotPresentException e) {
      walker.report(BeanFaults.unlinked(subject, e, plan.source()));
      return Standin.UNKNOWN;
    }
  }

  private void checkScope() {
    String scope = plan.definition().getScope();
    if (scope == null
        || walker.dryRun.scopes.contains(scope)
        || requireNonNull(container.settings().expressions()).parse(scope, plan.source()) != null)
      return;
    Problem problem =
        container.faults().unknownScope(scope, subject, walker.dryRun.scopes, plan.source());
    // A program may register a scope in code, but hardly one that is a slip away from another.
    findings.add(
        !problem.notes().isEmpty()
            ? problem
            : Problems.warning(
                problem.code(),
                problem.message(),
                plan.source(),
                List.of("the program must register it")));
  }

  private Standin make(@Nullable Standin factory, @Nullable Object[] arguments) {
    boolean constructed = plan.definition().getFactoryMethodName() == null;
    if (Standin.UNKNOWN.equals(factory)) {
      findings.notChecked(subject + ": the type of its factory bean is not known", plan.source());
      return Standin.UNKNOWN;
    }
    Type made = constructed ? plan.beanClass() : null;
    try {
      Call call = choose(factory, arguments);
      for (int i = 0; i < call.sources().length; i++) {
        int source = call.sources()[i];
        if (source >= 0)
          noteDoubt(arguments[source], call.values()[i], plan.argumentValues().site(source));
      }
      walker.values(subject, call.autowired(), Timing.BEFORE_IT_EXISTS);
      if (!constructed) made = container.oracle().declared(plan.definition(), plan.name());
    } catch (Fault e) {
      if (takesArgumentsFromCaller(e.problems().get(0)))
        walker.dryRun.needArguments.put(plan.name(), e.problems().get(0));
      else if (mightFit(factory, arguments))
        findings.add(
            Findings.atRunTime(e.problems().get(0), "the type of an argument is not known"));
      else report(e, factory == null || isSettled(factory));
    }
    if (made == null && !constructed)
      findings.notChecked(
          subject + ": the type of its factory method's result is not known", plan.source());
    return made == null ? Standin.UNKNOWN : new Standin(made, constructed);
  }

  /** A prototype with no arguments of its own may be meant for {@code getBean(name, arguments)}. */
  private boolean takesArgumentsFromCaller(Problem problem) {
    return plan.definition().isPrototype()
        && walker.isAtNamedBean()
        && plan.arguments().isEmpty()
        && problem.message().endsWith("fits 0 arguments");
  }

  private Call choose(@Nullable Standin factory, @Nullable Object[] arguments) {
    return container
        .planner()
        .instantiations()
        .choose(
            plan,
            factory == null ? null : factory.type(),
            arguments,
            false,
            container.conversions());
  }

  /** Arguments go to parameters by their run-time types, so a vague one may yet change places. */
  private boolean mightFit(@Nullable Standin factory, @Nullable Object[] arguments) {
    Class<?> owner = factory != null ? Types.raw(factory.type()) : requireNonNull(plan.beanClass());
    String method = plan.definition().getFactoryMethodName();
    List<? extends Executable> overloads =
        method == null
            ? container.classes().of(owner).constructors()
            : container.classes().methodsOf(owner).named(method);
    for (int i = 0; i < arguments.length; i++) {
      if (!(arguments[i] instanceof Standin vague) || isSettled(vague)) continue;
      for (Class<?> type :
          overloads.stream()
              .flatMap(overload -> Stream.of(overload.getParameterTypes()))
              .distinct()
              .toList()) {
        @Nullable Object[] guess = arguments.clone();
        guess[i] = new Standin(type, false);
        if (vague.couldBe(Classes.wrap(type)) && fits(factory, guess)) return true;
      }
    }
    return false;
  }

  private boolean fits(@Nullable Standin factory, @Nullable Object[] arguments) {
    try {
      choose(factory, arguments);
      return true;
    } catch (Fault e) {
      return false;
    }
  }

  static boolean isSettled(Standin standin) {
    return standin.exact() || Modifier.isFinal(Standin.classOf(standin).getModifiers());
  }

  private Standin setUp(Standin bean, @Nullable Object[] values) {
    Class<?> type = Standin.classOf(bean);
    boolean settled = isSettled(bean);
    PropertyPlan properties = plan.properties();
    Fault unbound =
        (plan.setters() != null
                ? plan.setters()
                : properties.bind(type, subject, container.settings(), container.faults()))
            .fault();
    if (unbound != null) report(unbound, settled);
    Map<String, Setters.Bound> calls = bind(bean, properties.inputs(), values);
    Inputs wired = autowire(bean);
    attempt(
        true,
        () -> {
          List<MemberWiring.Injection> injections =
              container.planner().memberWiring().wire(plan, type, wired);
          for (MemberWiring.Injection injection : injections)
            walker.values(subject, injection.inputs(), Timing.WHILE_IT_IS_SET_UP);
          container
              .planner()
              .propertyWiring()
              .check(plan, type, properties.inputs(), wired, injections);
        });
    attempt(true, () -> container.plugins().vet(type, subject, plan.source()));
    attempt(settled, () -> InjectedMethods.of(plan, type, container.classes()));
    attempt(true, () -> LifecycleMethods.contributed(plan, type, true, container.settings()));
    attempt(settled, () -> LifecycleMethods.init(plan, type, container.settings()));
    if (!plan.definition().isPrototype())
      attempt(settled, () -> LifecycleMethods.destroy(plan, type, false, container.settings()));
    Class<?> product =
        new StockBeans(walker, plan)
            .check(type, calls, unbound == null && calls.size() == values.length);
    Class<?> factory = container.plugins().factoryInterface(type);
    if (factory != null)
      return new Standin(
          product != null ? product : Types.bound(Types.argument(bean.type(), factory, 0)), false);
    return new Standin(bean.type(), bean.exact() && !walker.dryRun.replacesBeans);
  }

  private Inputs autowire(Standin bean) {
    try {
      Inputs wired = container.planner().propertyWiring().wire(plan, Standin.classOf(bean));
      bind(bean, wired, walker.values(subject, wired, Timing.WHILE_IT_IS_SET_UP));
      return wired;
    } catch (Fault e) {
      walker.report(e);
      return Inputs.NONE;
    }
  }

  /** Converts each value for its setter, and returns the calls that would work. */
  private Map<String, Setters.Bound> bind(Standin bean, Inputs inputs, @Nullable Object[] values) {
    Map<String, Setters.Bound> calls = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Site site = inputs.site(i);
      String name = requireNonNull(site.name());
      try {
        List<ClassInfo.Accessor> setters =
            PropertyPath.isSimple(name)
                ? container.classes().of(Standin.classOf(bean)).setters(name)
                : DeclaredPaths.setters(bean, subject, site, container.classes());
        if (setters.isEmpty()) continue;
        Setters.Bound call =
            Setters.bind(setters, values[i], bean.type(), name, container.conversions());
        noteDoubt(values[i], call.value(), site);
        calls.put(name, call);
      } catch (Mismatch e) {
        walker.report(site.mismatch(subject, e, container.faults()));
      } catch (Fault e) {
        if (!plan.properties().optional().contains(name)) walker.report(e);
      }
    }
    return calls;
  }

  /** Counts a value that may or may not convert. */
  private void noteDoubt(@Nullable Object value, @Nullable Object converted, Site site) {
    if (value == converted || !(converted instanceof Standin result)) return;
    Class<?> type = Standin.classOf(result);
    if (value instanceof Standin
        || (value instanceof String && !type.isEnum() && !type.isArray() && !Classes.isJdk(type)))
      findings.notChecked(
          subject + ", " + site + ": only running tells whether the value is a " + Types.name(type),
          site.source());
  }

  private void attempt(boolean settled, Runnable step) {
    try {
      step.run();
    } catch (Fault e) {
      report(e, settled);
    }
  }

  /** A member that the declared type lacks may still be in the class of the object. */
  private void report(Fault fault, boolean settled) {
    List<Problem> problems =
        fault.about(plan.source()).problems().stream()
            .map(
                problem ->
                    settled || problem.code().equals("type-mismatch")
                        ? problem
                        : Findings.atRunTime(problem, "the object may be of a subtype"))
            .toList();
    walker.report(new Fault(fault.kind(), problems, fault.getCause()));
  }
}

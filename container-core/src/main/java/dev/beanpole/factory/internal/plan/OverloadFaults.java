package dev.beanpole.factory.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Why each overload does not fit. It is put into words only if none does. */
final class OverloadFaults {
  /** The reason is empty if the number of arguments is wrong, or if there is a failure. */
  private record Rejection(
      Executable executable,
      String reason,
      @Nullable RuntimeException failure,
      int argument,
      int parameter) {}

  private final BeanPlan plan;
  private final ClassCache classes;
  private final BeanFaults faults;
  private final List<Rejection> all = new ArrayList<>();

  OverloadFaults(BeanPlan plan, ClassCache classes, BeanFaults faults) {
    this.plan = plan;
    this.classes = classes;
    this.faults = faults;
  }

  void wrongCount(Executable candidate) {
    all.add(new Rejection(candidate, "", null, -1, -1));
  }

  void wrongTypes(Executable candidate) {
    all.add(new Rejection(candidate, "the types differ", null, -1, -1));
  }

  void unmatched(Executable candidate, int argument) {
    all.add(new Rejection(candidate, noParameterFor(plan, argument), null, argument, -1));
  }

  /** The failure is a mismatch of the argument, or that of autowiring if the argument is -1. */
  void failed(Executable candidate, int parameter, int argument, RuntimeException failure) {
    all.add(new Rejection(candidate, "", failure, argument, parameter));
  }

  static String noParameterFor(BeanPlan plan, int argument) {
    BeanPlan.Argument written = plan.arguments().get(argument);
    String which =
        written.name() != null
            ? "the name '" + written.name() + "'"
            : written.index() >= 0 ? "index " + written.index() : "argument " + argument;
    return "no parameter matches "
        + which
        + (written.type() == null ? "" : " with type " + written.type());
  }

  /** Explains why nothing fits that many arguments. */
  Fault fault(Type owner, int arguments, boolean given, boolean autowired) {
    List<Rejection> near = new ArrayList<>();
    for (Rejection rejection : all) {
      if (rejection.failure != null || !rejection.reason.isEmpty()) near.add(rejection);
    }
    if (near.size() == 1 && near.get(0).failure != null) return onlyFault(near.get(0));

    List<String> notes = new ArrayList<>();
    Set<String> suggestions = new LinkedHashSet<>();
    Throwable cause = null;
    for (Rejection rejection : all) {
      if (cause == null && rejection.failure != null) cause = onlyFault(rejection).getCause();
      List<String> names = classes.parameterNames(rejection.executable);
      String written =
          rejection.argument < 0 ? null : plan.arguments().get(rejection.argument).name();
      if (written != null && names != null && !names.contains(written))
        suggestions.addAll(Spelling.suggest(written, names));
      notes.add(
          "candidate " + Members.signature(rejection.executable, names) + ": " + reason(rejection));
    }
    notes.addAll(0, suggestions);
    String method = plan.definition().getFactoryMethodName();
    String what =
        method == null
            ? "constructor of " + Types.name(owner)
            : "method '" + method + "' of " + Types.name(owner);
    String message =
        plan.subject()
            + ": no "
            + what
            + (arguments == 0 && autowired ? " can be autowired" : " fits " + count(arguments));
    boolean unsatisfied = !given && (!near.isEmpty() || (arguments > 0 && takesMore(arguments)));
    return new Fault(
        unsatisfied ? Fault.Kind.UNSATISFIED : Fault.Kind.CREATION,
        Problems.error(
            method == null ? "no-constructor" : "no-factory-method", message, plan.source(), notes),
        cause);
  }

  private String reason(Rejection rejection) {
    if (rejection.failure == null)
      return rejection.reason.isEmpty()
          ? "it takes " + count(rejection.executable.getParameterCount())
          : rejection.reason;
    return "parameter "
        + rejection.parameter
        + ": "
        + (rejection.failure instanceof Mismatch mismatch
            ? faults.describe(
                classes.parameterName(rejection.executable, rejection.parameter), mismatch)
            : ((BeansException) rejection.failure).getProblems().get(0).message());
  }

  private boolean takesMore(int arguments) {
    for (Rejection rejection : all) {
      if (rejection.executable.getParameterCount() > arguments) return true;
    }
    return false;
  }

  /** When one candidate came close, its fault is reported at the argument. */
  private Fault onlyFault(Rejection rejection) {
    if (rejection.failure instanceof Mismatch mismatch) {
      String name = classes.parameterName(rejection.executable, rejection.parameter);
      Site site = plan.argumentValues().site(rejection.argument);
      Fault fault =
          faults.mismatch(
              plan.subject() + ", " + site,
              name != null ? name : site.name(),
              mismatch,
              site.source() != null ? site.source() : plan.source());
      return new Fault(Fault.Kind.UNSATISFIED, fault.problems(), fault.getCause());
    }
    String place =
        "parameter "
            + rejection.parameter
            + " of "
            + Members.signature(rejection.executable, classes.parameterNames(rejection.executable));
    return Fault.unsatisfied(
        plan.subject() + ", " + place,
        (BeansException) requireNonNull(rejection.failure),
        plan.source());
  }

  private static String count(int arguments) {
    return arguments == 1 ? "1 argument" : arguments + " arguments";
  }
}

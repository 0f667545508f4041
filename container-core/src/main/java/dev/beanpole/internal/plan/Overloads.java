package dev.beanpole.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.config.Settings;
import dev.beanpole.internal.convert.Conversions;
import dev.beanpole.internal.convert.Mismatch;
import dev.beanpole.internal.convert.Standin;
import dev.beanpole.internal.query.Wiring;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.SignatureOrder;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.registry.Reporter;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Spelling;
import dev.beanpole.internal.support.SpringNames;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the constructor or factory method for some arguments, which may be stand-ins. */
public final class Overloads {
  /** Finds the wiring for a parameter that no argument is for. */
  public interface Autowirer {
    @Nullable Wiring wire(Executable executable, int index, Type type, boolean only);

    @Nullable Type typeOf(String bean);
  }

  private static final int NO_FIT = Integer.MAX_VALUE;

  /** An argument that fits as it is beats any that has to be converted. */
  private static final int UNCONVERTED_BONUS = 1024;

  private final BeanPlan plan;
  private final Settings settings;
  private final Conversions conversions;
  private final Reporter reporter;
  private final @Nullable Autowirer autowirer;
  private final List<Rejection> rejections = new ArrayList<>(0);

  /** Why one candidate does not fit. Worded only if none does. */
  private record Rejection(
      Executable executable, String reason, @Nullable Object detail, int argument, int parameter) {}

  public Overloads(
      BeanPlan plan,
      Settings settings,
      Conversions conversions,
      Reporter reporter,
      @Nullable Autowirer autowirer) {
    this.plan = plan;
    this.settings = settings;
    this.conversions = conversions;
    this.reporter = reporter;
    this.autowirer = autowirer;
  }

  /**
   * Returns the best fit: public before non-public, more parameters before fewer, then the nearest.
   *
   * @param given whether the values come from a {@code getBean} call, and so are not converted
   */
  public Call choose(
      List<Executable> candidates, Type owner, @Nullable Object[] values, boolean given) {
    List<Executable> sorted = candidates;
    if (candidates.size() > 1) {
      sorted = new ArrayList<>(candidates);
      sorted.sort(SignatureOrder.INSTANCE);
    }
    Call best = null;
    for (int i = 0; i < sorted.size(); i++) {
      Executable candidate = sorted.get(i);
      if (best != null && candidate.getParameterCount() < best.values().length) break;
      Call call =
          given
              ? takeAsGiven(candidate, values)
              : match(candidate, owner, values, sorted.size() == 1);
      if (call == null) continue;
      boolean better =
          best == null
              || call.distance() < best.distance()
              || (call.distance() == best.distance()
                  && SignatureOrder.byDeclaration(candidate, best.executable()) < 0);
      if (best != null) closeStreams(better ? best : call, values);
      if (better) best = call;
    }
    if (best == null) throw noFit(owner, values, given);
    if (!given) warnAbout(best, values.length);
    return best;
  }

  private void warnAbout(Call call, int arguments) {
    if (call.values().length > 1
        && hasNamedArgument()
        && settings.classes.parameterNames(call.executable()) == null) {
      settings.warnOnce(
          Problems.warning(
              "no-parameter-names",
              plan.subject()
                  + ": the class file has no parameter names, so the named arguments are taken in document order",
              plan.source(),
              List.of("compile with -parameters or -g, or give each argument an index")));
    }
    for (int a = 0; autowirer != null && a < arguments; a++) {
      boolean used = false;
      for (int source : call.sources()) used |= source == a;
      if (!used)
        settings.warnOnce(
            Problems.warning(
                "unused-argument",
                plan.subject()
                    + ": no parameter matches "
                    + describe(a)
                    + ", so autowiring takes its place",
                plan.argumentValues().sites().get(a).source(),
                List.of()));
    }
  }

  private @Nullable Call takeAsGiven(Executable candidate, @Nullable Object[] values) {
    if (candidate.getParameterCount() != values.length) return rejectCount(candidate);
    int distance = distance(candidate.getParameterTypes(), values);
    return distance == NO_FIT
        ? reject(candidate, "the types differ", null, -1, -1)
        : new Call(candidate, values, new int[0], Inputs.NONE, distance);
  }

  private @Nullable Call match(
      Executable candidate, Type owner, @Nullable Object[] values, boolean only) {
    int count = candidate.getParameterCount();
    if (count < values.length || (count > values.length && autowirer == null))
      return rejectCount(candidate);
    Class<?>[] classes = candidate.getParameterTypes();
    int[] sources = assign(candidate, classes, values);
    if (sources == null) return null;
    List<Type> types =
        owner instanceof Class<?> plain
            ? settings.classes.of(plain).parameters(candidate)
            : Types.parameters(candidate, owner);
    @Nullable Object[] raw = new Object[count];
    @Nullable Object[] converted = new Object[count];
    InputsBuilder wired = null;
    for (int i = 0; i < count; i++) {
      try {
        if (sources[i] >= 0) {
          raw[i] = values[sources[i]];
          converted[i] = conversions.convert(raw[i], types.get(i), null);
        } else {
          Wiring wiring = requireNonNull(autowirer).wire(candidate, i, types.get(i), only);
          if (wired == null) wired = new InputsBuilder(settings, reporter, plan.subject());
          wired.addWiring(
              wiring,
              new Site(
                  candidate instanceof Method
                      ? "factory method parameter"
                      : "constructor parameter",
                  parameterName(candidate, i),
                  i,
                  plan.source()));
          Type bean = wiring instanceof Wiring.One one ? autowirer.typeOf(one.name()) : null;
          raw[i] =
              new Standin(
                  bean != null && Classes.wrap(classes[i]).isAssignableFrom(Types.raw(bean))
                      ? bean
                      : classes[i],
                  false);
          converted[i] = raw[i];
        }
      } catch (Mismatch | BeansException e) {
        closeStreams(new Call(candidate, converted, sources, Inputs.NONE, NO_FIT), values);
        return reject(candidate, "", e, sources[i], i);
      }
    }
    int distance =
        only
            ? 0
            : Math.min(distance(classes, converted), distance(classes, raw) - UNCONVERTED_BONUS);
    return new Call(
        candidate, converted, sources, wired == null ? Inputs.NONE : wired.build(), distance);
  }

  /**
   * Finds each parameter's argument: by index, by name or type, by its value's type, or in order.
   */
  private int @Nullable [] assign(
      Executable candidate, Class<?>[] classes, @Nullable Object[] values) {
    List<BeanPlan.Argument> arguments = plan.arguments();
    boolean named = hasNamedArgument();
    List<String> names = named ? settings.classes.parameterNames(candidate) : null;
    List<Integer> inDocument = names == null && named ? documentOrder() : null;
    boolean[] used = new boolean[values.length];
    int[] sources = new int[classes.length];
    for (int p = 0; p < classes.length; p++) {
      int byIndex = -1;
      int byMatch = -1;
      int inOrder = -1;
      for (int k = values.length - 1; k >= 0; k--) {
        int a = inDocument == null ? k : inDocument.get(k);
        BeanPlan.Argument argument = arguments.get(a);
        boolean agrees =
            (argument.type() == null || isNamed(classes[p], argument.type()))
                && (argument.name() == null
                    || names == null
                    || argument.name().equals(names.get(p)));
        if (used[a] || !agrees) continue;
        if (argument.index() == p) byIndex = a;
        if (argument.index() >= 0) continue;
        boolean stated = argument.type() != null || argument.name() != null;
        if (stated || Standin.accepts(classes[p], values[a])) byMatch = a;
        if (!stated && classes.length == values.length) inOrder = a;
      }
      sources[p] = byIndex >= 0 ? byIndex : byMatch >= 0 ? byMatch : inOrder;
      if (sources[p] >= 0) used[sources[p]] = true;
    }
    // Autowiring fills whatever is left, and Spring then drops an argument that fits nowhere.
    for (int a = 0; autowirer == null && a < values.length; a++) {
      if (!used[a]) {
        reject(candidate, "no parameter matches " + describe(a), names, a, -1);
        return null;
      }
    }
    return sources;
  }

  /**
   * The {@code c:} attributes are held in alphabetical order, which means nothing without names.
   */
  private List<Integer> documentOrder() {
    List<Site> sites = plan.argumentValues().sites();
    return IntStream.range(0, sites.size())
        .boxed()
        .sorted(
            Comparator.comparingLong(
                i ->
                    sites.get(i).source() instanceof SourceLocation at
                        ? ((long) at.line() << 32) + at.column()
                        : 0))
        .toList();
  }

  private static boolean isNamed(Class<?> type, String name) {
    return Classes.isNamed(type, name)
        || (name.startsWith("org.springframework.")
            && type.getName().equals(SpringNames.ours(name)));
  }

  private boolean hasNamedArgument() {
    for (int i = 0; i < plan.arguments().size(); i++) {
      if (plan.arguments().get(i).name() != null) return true;
    }
    return false;
  }

  /** Counts two for each superclass between a value and its parameter, and one for an interface. */
  private static int distance(Class<?>[] parameters, @Nullable Object[] values) {
    int distance = 0;
    for (int i = 0; i < parameters.length; i++) {
      Object value = values[i];
      if (!Standin.accepts(parameters[i], value)) return NO_FIT;
      if (value == null) continue;
      for (Class<?> above = Standin.classOf(value).getSuperclass();
          above != null && parameters[i].isAssignableFrom(above);
          above = above.getSuperclass()) distance += 2;
      if (parameters[i].isInterface()) distance++;
    }
    return distance;
  }

  /** Text may have been converted to an open stream for an overload that then lost. */
  private static void closeStreams(Call loser, @Nullable Object[] values) {
    for (int i = 0; i < loser.sources().length; i++) {
      Object value = loser.values()[i];
      if ((value instanceof InputStream || value instanceof Reader)
          && loser.sources()[i] >= 0
          && values[loser.sources()[i]] instanceof String) {
        try {
          ((Closeable) value).close();
        } catch (IOException e) {
          // Nothing was read from it.
        }
      }
    }
  }

  private @Nullable Call rejectCount(Executable candidate) {
    return reject(candidate, "", null, -1, -1);
  }

  private @Nullable Call reject(
      Executable candidate, String reason, @Nullable Object detail, int argument, int parameter) {
    rejections.add(new Rejection(candidate, reason, detail, argument, parameter));
    return null;
  }

  private String describe(int argument) {
    BeanPlan.Argument written = plan.arguments().get(argument);
    String which =
        written.name() != null
            ? "the name '" + written.name() + "'"
            : written.index() >= 0 ? "index " + written.index() : "argument " + argument;
    return which + (written.type() == null ? "" : " with type " + written.type());
  }

  private @Nullable String parameterName(Executable executable, int index) {
    List<String> names = settings.classes.parameterNames(executable);
    return names == null ? null : names.get(index);
  }

  private Fault noFit(Type owner, @Nullable Object[] values, boolean given) {
    List<Rejection> near = new ArrayList<>();
    for (Rejection rejection : rejections) {
      if (rejection.detail instanceof RuntimeException || !rejection.reason.isEmpty())
        near.add(rejection);
    }
    if (near.size() == 1 && near.get(0).detail instanceof RuntimeException)
      return onlyFault(near.get(0));
    List<String> notes = new ArrayList<>();
    Set<String> suggestions = new LinkedHashSet<>();
    Throwable cause = null;
    for (Rejection rejection : rejections) {
      String reason = rejection.reason;
      if (rejection.detail instanceof RuntimeException) {
        String name = parameterName(rejection.executable, rejection.parameter);
        reason =
            "parameter "
                + rejection.parameter
                + ": "
                + (rejection.detail instanceof Mismatch mismatch
                    ? reporter.describe(name, mismatch)
                    : ((BeansException) rejection.detail).getProblems().get(0).message());
        if (cause == null) cause = onlyFault(rejection).getCause();
      } else if (reason.isEmpty()) {
        reason = "it takes " + count(rejection.executable.getParameterCount());
      }
      List<String> names = settings.classes.parameterNames(rejection.executable);
      String written =
          rejection.argument < 0 ? null : plan.arguments().get(rejection.argument).name();
      if (written != null && names != null && !names.contains(written))
        suggestions.addAll(Spelling.suggest(written, names));
      notes.add("candidate " + Members.signature(rejection.executable, names) + ": " + reason);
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
            + (values.length == 0 && autowirer != null
                ? " can be autowired"
                : " fits " + count(values.length));
    boolean unsatisfied =
        !given && (!near.isEmpty() || (values.length > 0 && takesMore(values.length)));
    return new Fault(
        unsatisfied ? Fault.Kind.UNSATISFIED : Fault.Kind.CREATION,
        Problems.error(
            method == null ? "no-constructor" : "no-factory-method", message, plan.source(), notes),
        cause);
  }

  private boolean takesMore(int arguments) {
    for (Rejection rejection : rejections) {
      if (rejection.executable.getParameterCount() > arguments) return true;
    }
    return false;
  }

  /** When one candidate came close, its fault is reported at the argument. */
  private Fault onlyFault(Rejection rejection) {
    String name = parameterName(rejection.executable, rejection.parameter);
    if (rejection.detail instanceof Mismatch mismatch) {
      Site site = plan.argumentValues().sites().get(rejection.argument);
      Fault fault =
          reporter.mismatch(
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
            + Members.signature(
                rejection.executable, settings.classes.parameterNames(rejection.executable));
    return Fault.unsatisfied(
        plan.subject() + ", " + place,
        (BeansException) requireNonNull(rejection.detail),
        plan.source());
  }

  private static String count(int arguments) {
    return arguments == 1 ? "1 argument" : arguments + " arguments";
  }
}

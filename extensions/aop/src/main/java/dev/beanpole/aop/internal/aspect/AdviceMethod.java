package dev.beanpole.aop.internal.aspect;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An aspect's method, with what goes to each of its parameters.
 *
 * @param names the parameters' names, but for a leading join point
 * @param outcome the name that takes the result or the exception, if any
 * @param outcomeType the only kind of result or exception that the advice runs for
 */
public record AdviceMethod(
    AdviceKind kind,
    Method method,
    boolean takesJoinPoint,
    List<String> names,
    @Nullable String outcome,
    Type outcomeType) {
  /**
   * What an element or an annotation says of its advice. The outcome is a parameter's name, or a
   * class's.
   */
  public record Stated(
      AdviceKind kind, @Nullable String names, @Nullable String outcome, String pointcut) {}

  private static final int MOST_TRIED = 24;

  /**
   * Takes the names that are stated, those of the class file, or else the only ones that suit the
   * types.
   *
   * @param binds tells whether the pointcut can have these variables
   */
  public static AdviceMethod of(
      Method method, Stated stated, ClassCache classes, Predicate<Map<String, Class<?>>> binds) {
    List<Class<?>> types = List.of(method.getParameterTypes());
    boolean joinPoint =
        !types.isEmpty()
            && types
                .get(0)
                .getName()
                .matches("org\\.aspectj\\.lang\\.(Proceeding)?JoinPoint(\\$StaticPart)?");
    if (joinPoint
        && stated.kind != AdviceKind.AROUND
        && types.get(0).getSimpleName().startsWith("Proceeding"))
      throw bad(method, "only around advice can take a ProceedingJoinPoint");
    method.trySetAccessible();
    List<Class<?>> rest = types.subList(joinPoint ? 1 : 0, types.size());
    List<String> names =
        stated.names != null
            ? Strings.tokens(stated.names, ", ")
            : rest.isEmpty() ? List.of() : classes.parameterNames(method);
    if (names != null) {
      if (joinPoint && names.size() == types.size()) names = names.subList(1, names.size());
      if (names.size() != rest.size())
        throw bad(method, "'" + stated.names + "' does not name each of its parameters");
      return named(method, stated, joinPoint, names);
    }
    String outcome = stated.outcome == null || isClassName(stated.outcome) ? null : stated.outcome;
    List<List<String>> choices =
        new AdviceNames(rest, stated.kind, outcome, stated.pointcut).choices();
    if (choices.size() > 1 && choices.size() <= MOST_TRIED)
      choices =
          choices.stream()
              .filter(choice -> binds.test(named(method, stated, joinPoint, choice).variables()))
              .toList();
    if (choices.size() != 1)
      throw bad(
          method, "its parameters' names are unknown; compile with -parameters, or state them");
    return named(method, stated, joinPoint, choices.get(0));
  }

  private static boolean isClassName(String outcome) {
    return outcome.contains(".") || outcome.endsWith("[]");
  }

  private static AdviceMethod named(
      Method method, Stated stated, boolean joinPoint, List<String> names) {
    String outcome = stated.outcome;
    Type type = Object.class;
    if (outcome != null && isClassName(outcome)) type = load(outcome, method);
    else if (outcome != null && !names.contains(outcome))
      throw bad(method, "it has no parameter '" + outcome + "'");
    else if (outcome != null)
      type = method.getGenericParameterTypes()[names.indexOf(outcome) + (joinPoint ? 1 : 0)];
    Class<?> raw = Types.raw(type);
    if (stated.kind == AdviceKind.AFTER_THROWING
        && !Throwable.class.isAssignableFrom(raw)
        && raw != Object.class
        && !raw.isInterface())
      throw bad(
          method,
          (isClassName(requireNonNull(outcome)) ? "the class '" : "its parameter '")
              + outcome
              + "' cannot take an exception");
    return new AdviceMethod(stated.kind, method, joinPoint, names, outcome, type);
  }

  private static Class<?> load(String name, Method method) {
    try {
      return Classes.forName(
          name,
          Objects.requireNonNullElse(
              method.getDeclaringClass().getClassLoader(), Classes.defaultLoader()));
    } catch (ClassNotFoundException e) {
      throw bad(method, "the class " + name + " is not on the class path");
    }
  }

  private static Fault bad(Method method, String why) {
    return Fault.of(
        "bad-advice",
        "the advice "
            + Types.name(method.getDeclaringClass())
            + "."
            + Members.signature(method, null)
            + " cannot be bound: "
            + why,
        null);
  }

  /** Returns the parameters that the pointcut has to bind. */
  public Map<String, Class<?>> variables() {
    Map<String, Class<?>> variables = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(outcome))
        variables.put(names.get(i), method.getParameterTypes()[i + (takesJoinPoint ? 1 : 0)]);
    }
    return variables;
  }

  /**
   * Tells whether the advice is for an outcome. A null goes by the type that the called method
   * declares.
   */
  boolean takes(@Nullable Object value, Method called) {
    Class<?> raw = Types.raw(outcomeType);
    if (raw == Object.class) return true;
    boolean fits =
        value == null
            ? !raw.isPrimitive() && raw.isAssignableFrom(called.getReturnType())
            : Classes.accepts(raw, value);
    return fits
        && (kind != AdviceKind.AFTER_RETURNING
            || !(outcomeType instanceof ParameterizedType)
            || hasArgumentsOf(called.getGenericReturnType()));
  }

  /** An object does not show its type arguments, so those that the method declares decide. */
  private boolean hasArgumentsOf(Type declared) {
    Class<?> raw = Types.raw(declared);
    if (Types.raw(outcomeType).isAssignableFrom(raw))
      return Types.fits(outcomeType, declared, declared instanceof Class);
    Type wider = declared instanceof ParameterizedType ? Types.as(outcomeType, raw) : null;
    return wider != null && Types.fits(wider, declared, false);
  }
}

package dev.beanpole.aop.internal.aspect;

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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An aspect's method, with what goes to each of its parameters.
 *
 * @param names the parameters' names, but for a leading join point
 * @param outcome the name that takes the result or the exception, if any
 */
public record AdviceMethod(
    AdviceKind kind,
    Method method,
    boolean takesJoinPoint,
    List<String> names,
    @Nullable String outcome) {
  private static final Pattern BINDING =
      Pattern.compile("\\b(?:args|this|target|annotation|within)\\s*\\(([^()]*)\\)");

  /**
   * Works the names out from those stated, from the class file, or if there is only one from the
   * pointcut.
   */
  public static AdviceMethod of(
      AdviceKind kind,
      Method method,
      @Nullable String stated,
      @Nullable String outcome,
      String pointcut,
      ClassCache classes) {
    List<Class<?>> types = List.of(method.getParameterTypes());
    boolean joinPoint =
        !types.isEmpty()
            && types
                .get(0)
                .getName()
                .matches("org\\.aspectj\\.lang\\.(Proceeding)?JoinPoint(\\$StaticPart)?");
    if (joinPoint
        && kind != AdviceKind.AROUND
        && types.get(0).getSimpleName().startsWith("Proceeding"))
      throw bad(method, "only around advice can take a ProceedingJoinPoint");
    int count = types.size() - (joinPoint ? 1 : 0);
    List<String> names =
        stated != null
            ? Strings.tokens(stated, ", ")
            : count == 0 ? List.of() : classes.parameterNames(method);
    if (names == null)
      names =
          outcome != null
              ? List.of(outcome)
              : BINDING
                  .matcher(pointcut)
                  .results()
                  .flatMap(found -> Strings.tokens(found.group(1), ", ").stream())
                  .filter(
                      word ->
                          word.matches("[a-z]\\w*")
                              && !word.matches("int|long|short|byte|char|float|double|boolean"))
                  .limit(count == 1 ? 2 : 0)
                  .toList();
    else if (joinPoint && names.size() == types.size()) names = names.subList(1, names.size());
    if (names.size() != count)
      throw bad(
          method,
          stated != null
              ? "'" + stated + "' does not name each of its parameters"
              : "its parameters' names are unknown; compile with -parameters, or state them");
    if (outcome != null && !names.contains(outcome))
      throw bad(method, "it has no parameter '" + outcome + "'");
    method.trySetAccessible();
    AdviceMethod advice = new AdviceMethod(kind, method, joinPoint, names, outcome);
    if (kind == AdviceKind.AFTER_THROWING
        && outcome != null
        && !Throwable.class.isAssignableFrom(advice.typeOf(outcome))
        && advice.typeOf(outcome) != Object.class)
      throw bad(method, "its parameter '" + outcome + "' cannot take an exception");
    return advice;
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
        null,
        null);
  }

  private int indexOf(String name) {
    return names.indexOf(name) + (takesJoinPoint ? 1 : 0);
  }

  private Class<?> typeOf(String name) {
    return method.getParameterTypes()[indexOf(name)];
  }

  /** Returns the parameters that the pointcut has to bind. */
  public Map<String, Class<?>> variables() {
    Map<String, Class<?>> variables = new LinkedHashMap<>();
    for (String name : names) {
      if (!name.equals(outcome)) variables.put(name, typeOf(name));
    }
    return variables;
  }

  /**
   * Tells whether the parameter for the outcome can take it. A null goes by the type that the
   * called method declares.
   */
  boolean takes(@Nullable Object value, Method called) {
    if (outcome == null || typeOf(outcome) == Object.class) return true;
    if (value == null)
      return !typeOf(outcome).isPrimitive()
          && typeOf(outcome).isAssignableFrom(called.getReturnType());
    Type wanted = method.getGenericParameterTypes()[indexOf(outcome)];
    return Classes.accepts(typeOf(outcome), value)
        && (!(wanted instanceof ParameterizedType)
            || kind != AdviceKind.AFTER_RETURNING
            || Types.fits(wanted, called.getGenericReturnType(), false));
  }
}

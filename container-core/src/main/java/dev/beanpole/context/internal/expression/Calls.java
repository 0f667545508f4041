package dev.beanpole.context.internal.expression;

import dev.beanpole.error.BeansException;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.SignatureOrder;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses and calls public methods and constructors. */
record Calls(EvaluationContext context, int position) {
  private static final int NO_FIT = Integer.MAX_VALUE;

  // Any overload that takes the arguments as they are beats all that convert one.
  private static final int CONVERTED = 1 << 16;
  private static final int SPREAD = 1 << 8;

  @Nullable Object construct(Class<?> type, List<@Nullable Object> arguments) {
    List<Executable> candidates = new ArrayList<>(List.of(Declarations.constructors(type)));
    candidates.removeIf(constructor -> !Modifier.isPublic(constructor.getModifiers()));
    return choose(candidates, "constructor of " + Types.name(type), null, arguments);
  }

  @Nullable Object invoke(Object target, String name, List<@Nullable Object> arguments) {
    List<Executable> candidates = new ArrayList<>();
    if (target instanceof Class<?> type) addMethods(type, name, true, candidates);
    addMethods(target.getClass(), name, false, candidates);
    Class<?> type = target instanceof Class<?> named ? named : Classes.userClass(target.getClass());
    if (candidates.isEmpty())
      throw new ExpressionException(
          position,
          Types.name(type) + " has no method '" + name + "'",
          Spelling.suggest(name, Members.names(type)),
          null);
    return choose(candidates, "method '" + name + "' of " + Types.name(type), target, arguments);
  }

  private void addMethods(Class<?> type, String name, boolean onlyStatic, List<Executable> found) {
    for (Method method : context.classes().methodsOf(type).named(name)) {
      if (Modifier.isPublic(method.getModifiers())
          && (!onlyStatic || Modifier.isStatic(method.getModifiers())))
        found.add(Members.callable(method, type));
    }
  }

  private @Nullable Object choose(
      List<Executable> candidates,
      String what,
      @Nullable Object target,
      List<@Nullable Object> arguments) {
    candidates.sort(SignatureOrder.INSTANCE);
    List<Executable> best = new ArrayList<>();
    int least = NO_FIT;
    for (Executable candidate : candidates) {
      int cost = cost(candidate, arguments);
      if (cost < least) best.clear();
      least = Math.min(least, cost);
      if (cost == least && cost != NO_FIT) best.add(candidate);
    }
    // Which conversion was meant is not for us to guess.
    if (best.isEmpty()
        || (best.size() > 1 && least >= CONVERTED && best.get(0) instanceof Method)) {
      String given =
          arguments.stream()
              .map(EvaluationContext::describe)
              .collect(Collectors.joining(", ", "(", ")"));
      List<String> notes =
          (best.isEmpty() ? candidates : best)
              .stream()
                  .map(candidate -> "candidate " + Members.signature(candidate, null))
                  .toList();
      throw new ExpressionException(
          position,
          (best.isEmpty() ? "no " : "more than one ") + what + " fits " + given,
          notes,
          null);
    }
    Executable chosen = Collections.min(best, context.classes()::byDeclaration);
    return call(chosen, target, converted(chosen, arguments));
  }

  /** Tells whether the trailing arguments are the elements of a varargs array. */
  private static boolean spreads(Executable candidate, List<@Nullable Object> arguments) {
    int count = candidate.getParameterCount();
    if (!candidate.isVarArgs() || arguments.size() < count - 1) return false;
    Object last = arguments.size() == count ? arguments.get(count - 1) : null;
    return last == null || !(last.getClass().isArray() || last instanceof List);
  }

  private int cost(Executable candidate, List<@Nullable Object> arguments) {
    Class<?>[] types = candidate.getParameterTypes();
    boolean spreads = spreads(candidate, arguments);
    if (!spreads && types.length != arguments.size()) return NO_FIT;
    int cost = candidate.isVarArgs() ? SPREAD : 0;
    boolean converts = false;
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> type =
          spreads && i >= types.length - 1 ? types[types.length - 1].getComponentType() : types[i];
      Object value = arguments.get(i);
      if (Classes.accepts(type, value))
        cost +=
            value == null || Classes.wrap(type) == value.getClass()
                ? 0
                : 1
                    + (type == Object.class
                        ? 32
                        : Classes.hierarchy(value.getClass()).indexOf(type) + 1);
      else if (context.canConvert(value, type))
        converts |=
            !(candidate.isVarArgs() && !spreads && i == types.length - 1 && value instanceof List);
      else return NO_FIT;
    }
    return converts ? CONVERTED + (candidate.isVarArgs() ? SPREAD : 0) : cost;
  }

  private @Nullable Object[] converted(Executable chosen, List<@Nullable Object> arguments) {
    List<Type> types = Types.parameters(chosen, Declarations.owner(chosen));
    @Nullable Object[] values = new Object[types.size()];
    for (int i = 0; i < values.length; i++) {
      boolean gathers = i == values.length - 1 && spreads(chosen, arguments);
      values[i] =
          context.convert(
              gathers
                  ? gathered(arguments.subList(i, arguments.size()), Types.raw(types.get(i)))
                  : arguments.get(i),
              types.get(i),
              position);
    }
    return values;
  }

  private Object gathered(List<@Nullable Object> rest, Class<?> arrayType) {
    Object array = Array.newInstance(arrayType.getComponentType(), rest.size());
    for (int i = 0; i < rest.size(); i++)
      Array.set(array, i, context.convert(rest.get(i), arrayType.getComponentType(), position));
    return array;
  }

  @Nullable Object call(
      Executable executable, @Nullable Object target, @Nullable Object... arguments) {
    try {
      executable.trySetAccessible();
      return Members.call(executable, target, arguments);
    } catch (BeansException e) {
      throw e;
    } catch (Throwable e) {
      throw new ExpressionException(
          position,
          Members.signature(executable, null)
              + " threw "
              + e.getClass().getName()
              + (e.getMessage() == null ? "" : ": " + e.getMessage()),
          List.of(),
          e);
    }
  }
}

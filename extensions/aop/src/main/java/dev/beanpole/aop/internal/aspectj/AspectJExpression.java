package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aspectj.weaver.internal.tools.PointcutExpressionImpl;
import org.aspectj.weaver.patterns.ExposedState;
import org.aspectj.weaver.reflect.ReflectionWorld;
import org.aspectj.weaver.tools.PointcutExpression;
import org.aspectj.weaver.tools.ShadowMatch;
import org.jspecify.annotations.Nullable;

/** An expression that AspectJ has parsed for one class loader. Each method is matched once. */
final class AspectJExpression implements Expression {
  /**
   * What the expression was parsed from. The variables are in the order in which it was told them.
   */
  record Source(String text, @Nullable Class<?> scope, Map<String, Class<?>> variables) {}

  private record Binding(String name, Class<?> type, Variable variable) {}

  /** What AspectJ has found out about one method, in a form that needs AspectJ no longer. */
  private record Shadow(Method run, Residue residue, List<Binding> bindings) {}

  /**
   * AspectJ takes {@code this} to be of the method's class, which an interface proxy is not. So the
   * method as it is called gets a say.
   */
  private record Found(Shadow shadow, @Nullable Shadow asCalled, Subject subject, boolean isCertain)
      implements Match {
    @Override
    public boolean allows(@Nullable Object[] arguments) {
      return isCertain
          || !Boolean.FALSE.equals(
              shadow.residue.holds(new Residue.Call(subject, null, null, arguments)));
    }

    @Override
    public @Nullable Map<String, @Nullable Object> bind(
        Object proxy, @Nullable Object target, @Nullable Object[] arguments) {
      if (!isCertain) {
        var call = new Residue.Call(subject, proxy, target, arguments);
        if (!Boolean.TRUE.equals(shadow.residue.holds(call))
            || (asCalled != null && !Boolean.TRUE.equals(asCalled.residue.holds(call))))
          return null;
      }
      if (shadow.bindings.isEmpty()) return Map.of();
      Map<String, @Nullable Object> values = new HashMap<>();
      for (Binding binding : shadow.bindings) {
        Object value = binding.variable.value(binding.type, shadow.run, proxy, target, arguments);
        // The target may have been swapped, or its loader may have a class of the same name.
        // A primitive may be widened, as for any call.
        if (binding.type.isPrimitive() ? value == null : !Classes.accepts(binding.type, value))
          return null;
        values.put(binding.name, value);
      }
      return values;
    }
  }

  private final Source source;
  private final PointcutExpression parsed;
  private final BeanDesignator beans;
  private final AspectJWeaver weaver;
  private final String resolved;

  // Both guarded by the weaver.
  private final Map<List<Object>, Optional<Shadow>> shadows = new HashMap<>();
  private final Map<AspectJWeaver, Optional<AspectJExpression>> elsewhere = new HashMap<>();

  AspectJExpression(
      Source source, PointcutExpression parsed, BeanDesignator beans, AspectJWeaver weaver) {
    this.source = source;
    this.parsed = parsed;
    this.beans = beans;
    this.weaver = weaver;
    this.resolved = ((PointcutExpressionImpl) parsed).getUnderlyingPointcut().toString();
  }

  @Override
  public String text() {
    return source.text;
  }

  @Override
  public boolean looksAtArguments() {
    return parsed.mayNeedDynamicTest();
  }

  @Override
  public boolean looksAtNames() {
    return beans.isUsed();
  }

  /**
   * Returns the expression as a loader reads it that sees the class, or null if it cannot be read
   * so.
   */
  private @Nullable AspectJExpression seeing(Class<?> type) {
    AspectJWeaver other = weaver.seeing(type);
    return other == weaver
        ? this
        : elsewhere.computeIfAbsent(other, unused -> other.tryToParse(source)).orElse(null);
  }

  @Override
  public boolean couldMatch(Class<?> type, @Nullable List<String> names) {
    // Under a negation, "could" would come out as "could not". A lambda's class has no name to go
    // by.
    if ((beans.isUsed() && names == null) || type.isHidden()) return true;
    synchronized (weaver.lock) {
      AspectJExpression reading = seeing(type);
      if (reading != null) reading.beans.answerFor(names);
      try {
        return reading != null && reading.parsed.couldMatchJoinPointsInType(type);
      } catch (ReflectionWorld.ReflectionWorldException
          | LinkageError
          | TypeNotPresentException e) {
        return true; // Each method will tell.
      }
    }
  }

  @Override
  public @Nullable Match match(Method method, Subject subject) {
    Method specific = TargetMethods.mostSpecific(method, subject.type());
    // A generated class has none of the annotations, so a negation would hold for it.
    boolean annotated =
        resolved.contains("@annotation(")
            || (resolved.contains("@") && TargetMethods.hasAnnotations(specific));
    Method inherited =
        annotated ? specific : TargetMethods.throughAllInterfaces(specific, subject.type());
    synchronized (weaver.lock) {
      AspectJExpression reading = seeing(subject.type());
      if (reading == null) return null;
      Match match = reading.match(inherited, method, subject);
      return match != null || inherited == specific
          ? match
          : reading.match(specific, method, subject);
    }
  }

  private @Nullable Match match(Method run, Method called, Subject subject) {
    List<Boolean> answers = beans.answerFor(subject.names());
    Shadow shadow = shadowOf(run, answers);
    if (shadow == null) return null;
    Shadow asCalled =
        resolved.contains("this(") && !called.equals(run) ? shadowOf(called, answers) : null;
    // AspectJ leaves target(Shop) to each call, so every bean would get a proxy.
    Boolean outcome = shadow.residue.holds(new Residue.Call(subject, null, null, null));
    return Boolean.FALSE.equals(outcome)
        ? null
        : new Found(shadow, asCalled, subject, outcome != null && asCalled == null);
  }

  private @Nullable Shadow shadowOf(Method method, List<Boolean> answers) {
    // The JDK keeps the class of the last record that is compared, so the key is no record.
    return shadows
        .computeIfAbsent(List.of(method, answers), key -> Optional.ofNullable(ask(method)))
        .orElse(null);
  }

  private @Nullable Shadow ask(Method method) {
    ShadowMatch shadow;
    try {
      shadow = parsed.matchesMethodExecution(method);
    } catch (ReflectionWorld.ReflectionWorldException | LinkageError | TypeNotPresentException e) {
      return null; // The method mentions a class that is absent.
    }
    if (shadow.neverMatches()) return null;
    List<Binding> bindings = new ArrayList<>();
    ExposedState state = Variable.field(shadow, "state", ExposedState.class);
    source.variables.forEach(
        (name, type) ->
            bindings.add(new Binding(name, type, Variable.of(state.get(bindings.size())))));
    return new Shadow(method, Residue.of(shadow, weaver.loader), bindings);
  }
}

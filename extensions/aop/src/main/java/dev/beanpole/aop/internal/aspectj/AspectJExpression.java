package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.aop.internal.TargetMethods;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aspectj.weaver.internal.tools.PointcutExpressionImpl;
import org.aspectj.weaver.reflect.ReflectionWorld;
import org.aspectj.weaver.tools.JoinPointMatch;
import org.aspectj.weaver.tools.PointcutExpression;
import org.aspectj.weaver.tools.PointcutParameter;
import org.aspectj.weaver.tools.ShadowMatch;
import org.jspecify.annotations.Nullable;

/** An expression that AspectJ has parsed. Each method is matched once. */
final class AspectJExpression implements Expression {
  private record Key(Method method, List<Boolean> beans) {}

  /**
   * AspectJ takes {@code this} to be of the method's class, which an interface proxy is not. So the
   * method as it is called gets a say.
   */
  private record Shadow(
      ShadowMatch shadow,
      @Nullable ShadowMatch asCalled,
      Subject subject,
      boolean isCertain,
      boolean binds)
      implements Match {
    @Override
    public boolean allows(@Nullable Object[] arguments) {
      return isCertain || !Boolean.FALSE.equals(new Residue(subject, arguments).of(shadow));
    }

    @Override
    public @Nullable Map<String, @Nullable Object> bind(
        Object proxy, @Nullable Object target, @Nullable Object[] arguments) {
      if (isCertain && !binds) return Map.of();
      if (asCalled != null && !asCalled.matchesJoinPoint(proxy, target, arguments).matches())
        return null;
      JoinPointMatch call = shadow.matchesJoinPoint(proxy, target, arguments);
      if (!call.matches()) return null;
      Map<String, @Nullable Object> values = new HashMap<>();
      for (PointcutParameter variable : call.getParameterBindings())
        values.put(variable.getName(), variable.getBinding());
      return values;
    }
  }

  private final String text;
  private final PointcutExpression parsed;
  private final BeanDesignator beans;
  private final boolean binds;
  private final boolean namesThis;
  private final Object lock;

  // Guarded by the lock.
  private final Map<Key, Optional<ShadowMatch>> shadows = new HashMap<>();

  AspectJExpression(
      String text, PointcutExpression parsed, BeanDesignator beans, boolean binds, Object lock) {
    this.text = text;
    this.parsed = parsed;
    this.beans = beans;
    this.binds = binds;
    this.namesThis =
        parsed instanceof PointcutExpressionImpl own
            && own.getUnderlyingPointcut().toString().contains("this(");
    this.lock = lock;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean looksAtArguments() {
    return parsed.mayNeedDynamicTest();
  }

  @Override
  public boolean looksAtNames() {
    return beans.isUsed();
  }

  @Override
  public boolean couldMatch(Class<?> type) {
    synchronized (lock) {
      try {
        // Under a negation, "could" would come out as "could not".
        return beans.isUsed() || parsed.couldMatchJoinPointsInType(type);
      } catch (ReflectionWorld.ReflectionWorldException | LinkageError e) {
        return false; // The class is of a loader that the container does not see.
      }
    }
  }

  @Override
  public @Nullable Match match(Method method, Subject subject) {
    Method specific = TargetMethods.mostSpecific(method, subject.type());
    Method inherited = TargetMethods.throughAllInterfaces(specific, subject.type());
    Match match = match(inherited, method, subject);
    return match != null || inherited == specific ? match : match(specific, method, subject);
  }

  private @Nullable Match match(Method run, Method called, Subject subject) {
    ShadowMatch shadow;
    ShadowMatch asCalled;
    synchronized (lock) {
      List<Boolean> answers = beans.answerFor(subject.names());
      shadow = shadowOf(run, answers);
      asCalled = namesThis && !called.equals(run) ? shadowOf(called, answers) : null;
    }
    if (shadow == null) return null;
    Boolean outcome = shadow.alwaysMatches() ? Boolean.TRUE : new Residue(subject, null).of(shadow);
    return Boolean.FALSE.equals(outcome)
        ? null
        : new Shadow(shadow, asCalled, subject, outcome != null && asCalled == null, binds);
  }

  private @Nullable ShadowMatch shadowOf(Method method, List<Boolean> answers) {
    return shadows
        .computeIfAbsent(
            new Key(method, answers),
            key -> {
              try {
                return Optional.of(parsed.matchesMethodExecution(method))
                    .filter(shadow -> !shadow.neverMatches());
              } catch (ReflectionWorld.ReflectionWorldException | LinkageError e) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }
}

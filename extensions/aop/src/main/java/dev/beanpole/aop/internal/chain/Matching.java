package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.pointcut.MethodMatcher;
import dev.beanpole.aop.pointcut.Pointcut;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** Decides where an advisor applies. */
public final class Matching {
  private Matching() {}

  public static boolean canApply(Advisor advisor, Expression.Subject subject) {
    if (advisor instanceof DefaultIntroductionAdvisor introduction)
      return introduction.getClassFilter().matches(subject.type());
    return !(advisor instanceof PointcutAdvisor pointed)
        || canApply(pointed.getPointcut(), subject);
  }

  public static boolean canApply(Pointcut pointcut, Expression.Subject subject) {
    if (pointcut.getMethodMatcher() == MethodMatcher.TRUE)
      return pointcut.getClassFilter().matches(subject.type());
    // A private or static method is never intercepted, but a match on one still gets the bean a
    // proxy, as in Spring.
    return methods(pointcut, subject).findAny().isPresent();
  }

  /** Returns the advisors that apply to a class, the introductions first. */
  public static List<Advisor> applying(List<Advisor> advisors, Class<?> type) {
    var plain = new Expression.Subject(type, null, false);
    List<Advisor> found = new ArrayList<>();
    for (Advisor advisor : advisors) {
      if (advisor instanceof DefaultIntroductionAdvisor && canApply(advisor, plain))
        found.add(advisor);
    }
    var whole = new Expression.Subject(type, null, !found.isEmpty());
    for (Advisor advisor : advisors) {
      if (!(advisor instanceof DefaultIntroductionAdvisor) && canApply(advisor, whole))
        found.add(advisor);
    }
    return found;
  }

  /** Tells whether two beans of one class may differ in whether an advisor applies. */
  static boolean looksAtNames(Advisor advisor) {
    return advisor instanceof PointcutAdvisor pointed
        && pointed.getPointcut().getMethodMatcher() instanceof Expression.Holder holder
        && holder.expression().looksAtNames();
  }

  /** Returns the methods of a class that a pointcut matches. Those of {@code Object} come last. */
  public static Stream<Method> methods(Pointcut pointcut, Expression.Subject subject) {
    if (!pointcut.getClassFilter().matches(subject.type())) return Stream.empty();
    MethodMatcher matcher = pointcut.getMethodMatcher();
    if (matcher instanceof Expression.Holder named
        && named.expression().looksAtNames()
        && !named.expression().couldMatch(subject.type(), subject.names())) return Stream.empty();
    return Stream.concat(
            TargetMethods.all(subject.type()), Stream.of(Object.class.getDeclaredMethods()))
        .filter(
            method ->
                matcher instanceof Expression.Holder holder
                    ? holder.expression().match(method, subject) != null
                    : matcher.matches(method, subject.type()));
  }

  /** Returns the interceptors that an advisor has for a method, outermost first. */
  public static List<MethodInterceptor> interceptors(
      Advisor advisor, Method method, Expression.Subject subject) {
    if (!(advisor instanceof PointcutAdvisor pointed))
      return canApply(advisor, subject) ? Interceptors.of(advisor.getAdvice()) : List.of();
    Pointcut pointcut = pointed.getPointcut();
    MethodMatcher matcher = pointcut.getMethodMatcher();
    if (matcher instanceof Expression.Holder holder) {
      Expression.Match match = holder.expression().match(method, subject);
      if (match == null) return List.of();
      if (advisor.getAdvice() instanceof Expression.Binder binder) return List.of(binder.at(match));
      return guarded(
          advisor,
          match.isCertain()
              ? null
              : call ->
                  match.bind(((ProxyInvocation) call).proxy(), call.getThis(), call.getArguments())
                      != null);
    }
    if (!pointcut.getClassFilter().matches(subject.type())
        || !matcher.matches(method, subject.type())) return List.of();
    return guarded(
        advisor,
        matcher.isRuntime()
            ? call -> matcher.matches(method, subject.type(), call.getArguments())
            : null);
  }

  private static List<MethodInterceptor> guarded(
      Advisor advisor, @Nullable Predicate<MethodInvocation> test) {
    List<MethodInterceptor> plain = Interceptors.of(advisor.getAdvice());
    return test == null
        ? plain
        : plain.stream()
            .<MethodInterceptor>map(
                next -> call -> test.test(call) ? next.invoke(call) : call.proceed())
            .toList();
  }
}

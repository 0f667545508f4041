package dev.beanpole.aop.internal.aspectj;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/** A parsed pointcut expression. Nothing here names AspectJ's classes, which may be absent. */
public interface Expression {
  /** What has an expression behind it. */
  interface Holder {
    Expression expression();
  }

  /** Advice that takes some of its arguments from the match. */
  interface Binder {
    MethodInterceptor at(Match match);
  }

  /**
   * What is being proxied.
   *
   * @param names the bean's name, aliases and qualifiers, or null if it is no bean
   * @param introduced whether the proxy has interfaces that the class lacks
   */
  record Subject(Class<?> type, @Nullable List<String> names, boolean introduced) {}

  /** That a method matches, for all calls or for some. */
  interface Match {
    boolean isCertain();

    /**
     * Tells whether the arguments allow a match, as far as that can be told without the objects.
     */
    boolean allows(@Nullable Object[] arguments);

    /** Returns the values of the expression's variables, or null if this call does not match. */
    @Nullable Map<String, @Nullable Object> bind(
        Object proxy, @Nullable Object target, @Nullable Object[] arguments);
  }

  String text();

  /** Rules out most classes and beans without looking at their methods. */
  boolean couldMatch(Class<?> type, @Nullable List<String> names);

  boolean looksAtArguments();

  /** Tells whether two beans of one class may match differently. */
  boolean looksAtNames();

  /** Returns null if no call to the method matches. */
  @Nullable Match match(Method method, Subject subject);

  /** Answers as a plain method matcher, which is told nothing of the bean. */
  default boolean matches(Method method, Class<?> type, @Nullable Object @Nullable [] arguments) {
    Match match = match(method, new Subject(type, null, false));
    return match != null && (arguments == null || match.allows(arguments));
  }
}

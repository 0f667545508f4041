package dev.beanpole.aop.internal.aspectj;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aspectj.weaver.ast.And;
import org.aspectj.weaver.ast.HasAnnotation;
import org.aspectj.weaver.ast.Instanceof;
import org.aspectj.weaver.ast.Literal;
import org.aspectj.weaver.ast.Not;
import org.aspectj.weaver.ast.Or;
import org.aspectj.weaver.ast.Test;
import org.aspectj.weaver.ast.Var;
import org.aspectj.weaver.internal.tools.MatchingContextBasedTest;
import org.aspectj.weaver.reflect.ReflectionVar;
import org.aspectj.weaver.tools.ShadowMatch;
import org.jspecify.annotations.Nullable;

/**
 * Works out what is left of a match from the target's class. AspectJ leaves {@code target(Shop)} to
 * each call, so every bean would get a proxy. The answers are true, false, or null for "only a call
 * will tell".
 */
final class Residue {
  private static final Object PROXY = new Object();
  private static final Object TARGET = new Object();

  private final Expression.Subject subject;
  private final @Nullable Object @Nullable [] arguments;

  Residue(Expression.Subject subject, @Nullable Object @Nullable [] arguments) {
    this.subject = subject;
    this.arguments = arguments;
  }

  @Nullable Boolean of(ShadowMatch shadow) {
    try {
      // AspectJ's tools have no way to it but this field.
      return of(
          (Test)
              requireNonNull(
                  Members.get(shadow.getClass().getDeclaredField("residualTest"), shadow)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  private @Nullable Boolean of(Test test) {
    if (test instanceof Literal || test instanceof MatchingContextBasedTest)
      return test != Literal.FALSE;
    if (test instanceof And and) return join(of(and.getLeft()), of(and.getRight()), false);
    if (test instanceof Or or) return join(of(or.getLeft()), of(or.getRight()), true);
    if (test instanceof Not not) {
      Boolean body = of(not.getBody());
      return body == null ? null : Boolean.valueOf(!body);
    }
    if (test instanceof Instanceof check)
      return about(
          check.getVar(),
          type ->
              Classes.hierarchy(type).stream()
                  .anyMatch(level -> level.getName().equals(check.getType().getRawName())));
    if (test instanceof HasAnnotation check)
      return about(
          check.getVar(),
          type ->
              Stream.of(type.getAnnotations())
                  .anyMatch(
                      has ->
                          has.annotationType()
                              .getName()
                              .equals(check.getAnnotationType().getName())));
    return null;
  }

  private static @Nullable Boolean join(
      @Nullable Boolean left, @Nullable Boolean right, Boolean decisive) {
    if (decisive.equals(left) || decisive.equals(right)) return decisive;
    return left == null ? null : right;
  }

  private @Nullable Boolean about(Var variable, Predicate<Class<?>> test) {
    Object value =
        ((ReflectionVar) variable)
            .getBindingAtJoinPoint(PROXY, TARGET, arguments != null ? arguments : new Object[256]);
    if (value == TARGET) return test.test(subject.type());
    // An interface proxy lacks the class, and an introduction adds to it.
    if (value == PROXY)
      return (subject.introduced() || test.test(subject.type())) ? null : Boolean.FALSE;
    return value == null ? null : Boolean.valueOf(test.test(value.getClass()));
  }
}

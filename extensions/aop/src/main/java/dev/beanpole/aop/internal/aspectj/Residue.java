package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Classes;
import java.lang.annotation.Annotation;
import java.util.function.Predicate;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.ast.And;
import org.aspectj.weaver.ast.HasAnnotation;
import org.aspectj.weaver.ast.Instanceof;
import org.aspectj.weaver.ast.Literal;
import org.aspectj.weaver.ast.Not;
import org.aspectj.weaver.ast.Or;
import org.aspectj.weaver.ast.Test;
import org.aspectj.weaver.tools.ShadowMatch;
import org.jspecify.annotations.Nullable;

/**
 * The tests that a match leaves to each call. They go by classes and not by AspectJ's names for
 * them, so that a null, a lambda or a class of another loader is a value like any other.
 */
@FunctionalInterface
interface Residue {
  /** What is known of a call. Before there is one, that is only the subject. */
  @SuppressWarnings("ArrayRecordComponent")
  record Call(
      Expression.Subject subject,
      @Nullable Object proxy,
      @Nullable Object target,
      @Nullable Object @Nullable [] arguments) {}

  /** Returns null if only more of the call will tell. */
  @Nullable Boolean holds(Call call);

  static Residue of(ShadowMatch shadow, ClassLoader loader) {
    return shadow.alwaysMatches()
        ? call -> true
        : of(Variable.field(shadow, "residualTest", Test.class), loader);
  }

  private static Residue of(Test test, ClassLoader loader) {
    if (test instanceof And and)
      return join(of(and.getLeft(), loader), of(and.getRight(), loader), false);
    if (test instanceof Or or)
      return join(of(or.getLeft(), loader), of(or.getRight(), loader), true);
    if (test instanceof Not not) {
      Residue body = of(not.getBody(), loader);
      return call -> {
        Boolean holds = body.holds(call);
        return holds == null ? null : Boolean.valueOf(!holds);
      };
    }
    if (test instanceof Instanceof check) {
      Class<?> wanted = Classes.wrap(load(check.getType(), loader));
      return about(Variable.of(check.getVar()), wanted::isAssignableFrom);
    }
    if (test instanceof HasAnnotation check) {
      Class<?> wanted = load(check.getAnnotationType(), loader);
      return about(
          Variable.of(check.getVar()),
          type ->
              wanted.isAnnotation()
                  && TargetMethods.userClass(type)
                      .isAnnotationPresent(wanted.asSubclass(Annotation.class)));
    }
    // What is left is a literal, or a designator of ours that has matched already.
    boolean holds = test != Literal.FALSE;
    return call -> holds;
  }

  /** No object is of a class that is absent. */
  private static Class<?> load(UnresolvedType type, ClassLoader loader) {
    try {
      return Classes.forName(type.getRawName(), loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return Void.class;
    }
  }

  private static Residue join(Residue left, Residue right, Boolean decisive) {
    return call -> {
      Boolean first = left.holds(call);
      if (decisive.equals(first)) return decisive;
      Boolean second = right.holds(call);
      return (first == null && !decisive.equals(second)) ? null : second;
    };
  }

  private static Residue about(Variable variable, Predicate<Class<?>> test) {
    return switch (variable.source()) {
      case TARGET, ON_TARGET ->
          call -> test.test(call.target != null ? call.target.getClass() : call.subject.type());
      case THIS, ON_THIS ->
          call -> {
            if (call.proxy != null) return test.test(call.proxy.getClass());
            // An interface proxy lacks the class, and an introduction adds to it.
            return (call.subject.introduced() || test.test(call.subject.type()))
                ? null
                : Boolean.FALSE;
          };
      default ->
          call -> {
            if (call.arguments == null) return null;
            Object argument =
                variable.index() < call.arguments.length ? call.arguments[variable.index()] : null;
            return argument != null && test.test(argument.getClass());
          };
    };
  }
}

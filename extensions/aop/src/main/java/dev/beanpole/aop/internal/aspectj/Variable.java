package dev.beanpole.aop.internal.aspectj;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import org.aspectj.weaver.ast.Var;
import org.jspecify.annotations.Nullable;

/**
 * What AspectJ tests or binds: an object of the call, or one of its annotations.
 *
 * @param index the argument's position, where the source is one
 */
record Variable(Source source, int index) {
  /** In the order of AspectJ's numbers. */
  enum Source {
    THIS,
    TARGET,
    ARGUMENT,
    ON_THIS,
    ON_TARGET,
    ON_ARGUMENT,
    ON_CLASS,
    ON_CALLER,
    ON_METHOD
  }

  static Variable of(Var variable) {
    return new Variable(
        Source.values()[field(variable, "varType", Integer.class)],
        field(variable, "argsIndex", Integer.class));
  }

  /**
   * AspectJ's tools show these only by evaluating a call, which is not thread-safe and may throw.
   */
  static <T> T field(Object owner, String name, Class<T> type) {
    try {
      return type.cast(requireNonNull(Members.get(owner.getClass().getDeclaredField(name), owner)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this version of aspectjweaver is not supported", e);
    }
  }

  /** Returns the value for a parameter of some type. An absent annotation is null. */
  @Nullable Object value(
      Class<?> type,
      Method run,
      Object proxy,
      @Nullable Object target,
      @Nullable Object[] arguments) {
    return switch (source) {
      case THIS -> proxy;
      case TARGET -> target;
      case ARGUMENT -> arguments[index];
      case ON_THIS -> onClassOf(proxy, type);
      case ON_TARGET -> onClassOf(target, type);
      case ON_ARGUMENT -> onClassOf(arguments[index], type);
      case ON_CLASS -> run.getDeclaringClass().getAnnotation(type.asSubclass(Annotation.class));
      case ON_CALLER, ON_METHOD -> run.getAnnotation(type.asSubclass(Annotation.class));
    };
  }

  private static @Nullable Object onClassOf(@Nullable Object object, Class<?> type) {
    return object == null
        ? null
        : TargetMethods.userClass(object.getClass())
            .getAnnotation(type.asSubclass(Annotation.class));
  }
}

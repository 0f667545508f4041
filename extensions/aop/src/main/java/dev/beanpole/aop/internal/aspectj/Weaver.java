package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.env.internal.Origins;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Parses AspectJ's language. A container has one, so that what AspectJ learns of classes goes with
 * that container.
 */
public abstract class Weaver {
  /** An expression that cannot be used. */
  public static final class BadPointcut extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Whether the fault is a variable that it does not bind. The message then only names the
     * pointcut.
     */
    public final boolean leavesUnbound;

    BadPointcut(String message, boolean leavesUnbound) {
      super(message);
      this.leavesUnbound = leavesUnbound;
    }

    public Fault at(@Nullable Object position) {
      return Fault.of("bad-pointcut", String.valueOf(getMessage()), position);
    }
  }

  Weaver() {}

  public static boolean isPresent() {
    return Classes.find("org.aspectj.weaver.tools.PointcutParser", Weaver.class.getClassLoader())
        != null;
  }

  public static Weaver of(@Nullable Object factory) {
    if (!isPresent())
      throw new BadPointcut(
          "a pointcut expression needs org.aspectj:aspectjweaver on the class path", false);
    Container container = factory == null ? null : Container.find(factory);
    return container == null
        ? AspectJWeaver.on(Classes.defaultLoader(), new Origins())
        : container
            .classes()
            .shared(
                Weaver.class,
                () ->
                    AspectJWeaver.on(
                        container.settings().classLoader(), container.diagnostics().origins()));
  }

  /**
   * Parses an expression whose named pointcuts are in the scope, and whose variables have these
   * types.
   */
  public abstract Expression parse(
      String text, @Nullable Class<?> scope, Map<String, Class<?>> variables);

  public final boolean accepts(
      String text, @Nullable Class<?> scope, Map<String, Class<?>> variables) {
    try {
      parse(text, scope, variables);
      return true;
    } catch (BadPointcut e) {
      return false;
    }
  }

  /** Checks only the syntax, for an expression whose variables the advice will give. */
  public abstract void checkSyntax(String text);

  public abstract Predicate<Class<?>> typePattern(String text);

  /** Quotes an expression for a message, unless it came from outside the bean files. */
  public abstract String show(String text);
}

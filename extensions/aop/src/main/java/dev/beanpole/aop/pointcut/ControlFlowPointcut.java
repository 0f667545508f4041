package dev.beanpole.aop.pointcut;

import dev.beanpole.internal.text.Strings;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches the calls that are made from within a class, or some of its methods. It walks the stack
 * at each call, which is slow.
 */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class ControlFlowPointcut extends DynamicMethodMatcherPointcut implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String caller;
  private final List<String> methods;

  public ControlFlowPointcut(Class<?> caller) {
    this(caller, (String) null);
  }

  public ControlFlowPointcut(Class<?> caller, @Nullable String method) {
    this(caller, method == null ? new String[0] : new String[] {method});
  }

  /** The names may have wildcards. */
  public ControlFlowPointcut(Class<?> caller, String... methods) {
    this.caller = caller.getName();
    this.methods = List.of(methods);
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getClassName().equals(caller)
                            && (methods.isEmpty()
                                || methods.stream()
                                    .anyMatch(
                                        name ->
                                            Strings.matchesWildcards(
                                                name, frame.getMethodName())))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ControlFlowPointcut that
        && caller.equals(that.caller)
        && methods.equals(that.methods);
  }

  @Override
  public int hashCode() {
    return caller.hashCode();
  }
}

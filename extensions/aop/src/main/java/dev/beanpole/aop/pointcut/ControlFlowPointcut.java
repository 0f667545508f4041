package dev.beanpole.aop.pointcut;

import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches the calls that are made from within a class, or some of its methods. It walks the stack
 * at each call, which is slow.
 */
public class ControlFlowPointcut extends DynamicMethodMatcherPointcut {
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
}

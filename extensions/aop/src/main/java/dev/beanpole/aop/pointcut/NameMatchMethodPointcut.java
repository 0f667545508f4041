package dev.beanpole.aop.pointcut;

import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches methods by their names, in which {@code *} stands for anything. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class NameMatchMethodPointcut extends StaticMethodMatcherPointcut {
  private static final long serialVersionUID = 1L;

  private final List<String> names = new ArrayList<>();

  public NameMatchMethodPointcut() {}

  public void setMappedName(String name) {
    setMappedNames(name);
  }

  public void setMappedNames(String... mapped) {
    names.clear();
    Collections.addAll(names, mapped);
  }

  public NameMatchMethodPointcut addMethodName(String name) {
    names.add(name);
    return this;
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return names.stream().anyMatch(name -> Strings.matchesWildcards(name, method.getName()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NameMatchMethodPointcut that && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }
}

package dev.beanpole.aop.pointcut;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Matches the whole of {@code package.Class.method}, where the class is the target's or the one
 * that declares the method.
 */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class JdkRegexpMethodPointcut extends StaticMethodMatcherPointcut {
  private static final long serialVersionUID = 1L;

  private List<Pattern> included = List.of();
  private List<Pattern> excluded = List.of();

  public JdkRegexpMethodPointcut() {}

  public void setPattern(String pattern) {
    setPatterns(pattern);
  }

  public void setPatterns(String... patterns) {
    included = compile(patterns);
  }

  public String[] getPatterns() {
    return texts(included);
  }

  public void setExcludedPattern(String pattern) {
    setExcludedPatterns(pattern);
  }

  public void setExcludedPatterns(String... patterns) {
    excluded = compile(patterns);
  }

  public String[] getExcludedPatterns() {
    return texts(excluded);
  }

  private static List<Pattern> compile(String[] patterns) {
    try {
      return Stream.of(patterns).map(String::strip).map(Pattern::compile).toList();
    } catch (PatternSyntaxException e) {
      // Its message quotes the pattern, which may have come from a properties file.
      throw new IllegalArgumentException("a pattern is malformed near index " + e.getIndex());
    }
  }

  private static String[] texts(List<Pattern> patterns) {
    return patterns.stream().map(Pattern::pattern).toArray(String[]::new);
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return Stream.of(targetClass, method.getDeclaringClass())
        .map(owner -> owner.getName() + "." + method.getName())
        .anyMatch(name -> any(included, name) && !any(excluded, name));
  }

  private static boolean any(List<Pattern> patterns, String name) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JdkRegexpMethodPointcut that
        && Arrays.equals(getPatterns(), that.getPatterns())
        && Arrays.equals(getExcludedPatterns(), that.getExcludedPatterns());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(getPatterns());
  }
}

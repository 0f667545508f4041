package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.weaver.tools.ContextBasedMatcher;
import org.aspectj.weaver.tools.FuzzyBoolean;
import org.aspectj.weaver.tools.MatchingContext;
import org.aspectj.weaver.tools.PointcutDesignatorHandler;
import org.jspecify.annotations.Nullable;

/** Adds {@code bean(name*)} to the language, for one expression. Guarded by the weaver. */
final class BeanDesignator implements PointcutDesignatorHandler {
  private final List<String> patterns = new ArrayList<>();
  private List<Boolean> answers = List.of();

  boolean isUsed() {
    return !patterns.isEmpty();
  }

  /**
   * Has the designators answer for a bean from now on, and returns their answers. What is no bean
   * matches them all.
   */
  List<Boolean> answerFor(@Nullable List<String> names) {
    answers =
        patterns.stream()
            .map(
                pattern ->
                    names == null
                        || names.stream().anyMatch(name -> Strings.matchesWildcards(pattern, name)))
            .toList();
    return answers;
  }

  @Override
  public String getDesignatorName() {
    return "bean";
  }

  @Override
  @SuppressWarnings({"rawtypes", "InlineMeSuggester"})
  public ContextBasedMatcher parse(String pattern) {
    int index = patterns.size();
    patterns.add(pattern.strip());
    return new ContextBasedMatcher() {
      @Override
      @Deprecated
      public boolean couldMatchJoinPointsInType(Class type) {
        return answers.get(index);
      }

      @Override
      public boolean couldMatchJoinPointsInType(Class type, MatchingContext context) {
        return answers.get(index);
      }

      @Override
      public boolean mayNeedDynamicTest() {
        return false;
      }

      @Override
      public FuzzyBoolean matchesStatically(MatchingContext context) {
        return answers.get(index) ? FuzzyBoolean.YES : FuzzyBoolean.NO;
      }

      @Override
      public boolean matchesDynamically(MatchingContext context) {
        return true;
      }
    };
  }
}

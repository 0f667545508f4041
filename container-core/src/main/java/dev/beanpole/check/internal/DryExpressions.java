package dev.beanpole.check.internal;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.Inspection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps expressions from running, and treats a text with an open placeholder as one of them. */
final class DryExpressions implements Expressions {
  /**
   * A text whose value is not known.
   *
   * @param certain whether each of the beans is sure to be asked for
   */
  record Unknown(String why, List<String> beans, boolean certain) implements Template {
    @Override
    public Object evaluate() {
      throw Fault.of(Inspection.RUN_TIME, why, null);
    }
  }

  final Set<String> failed = new HashSet<>();

  /** What starts a placeholder that may still be resolved, once the configurers have run. */
  final Set<String> openPrefixes = new HashSet<>();

  boolean warns;

  private final Expressions parser;
  private final Findings findings;

  DryExpressions(Expressions parser, Findings findings) {
    this.parser = parser;
    this.findings = findings;
  }

  @Override
  public @Nullable Template parse(String text, @Nullable Object source) {
    boolean open = openPrefixes.stream().anyMatch(text::contains);
    if (open && warns)
      findings.add(
          Problems.warning(
              "unresolved-placeholder",
              "no configurer is declared, so this placeholder stays as it is",
              source,
              List.of("declare <context:property-placeholder>, or apply a configurer in code")));
    if (open || failed.contains(text))
      return new Unknown("its placeholder is not resolved", List.of(), false);
    Template parsed = parser.parse(text, source);
    return parsed == null
        ? null
        : new Unknown(
            "an expression is not evaluated",
            parsed.beans(),
            !text.contains("?") && !text.contains("containsObject"));
  }
}

package dev.beanpole.context.internal.expression;

import dev.beanpole.env.internal.Origin;
import dev.beanpole.error.BeanExpressionException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Redactor;
import dev.beanpole.factory.internal.spi.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the {@code #{...}} expressions in a text, and parses them once. */
public final class BeanExpressions implements Expressions {
  private static final String OPT_IN = "beanpole.allowExternalExpressions";

  private final DefaultListableBeanFactory factory;
  private volatile @Nullable EvaluationContext context;

  public BeanExpressions(DefaultListableBeanFactory factory) {
    this.factory = factory;
  }

  @Override
  public @Nullable Template parse(String text, @Nullable Object at) {
    int start = text.indexOf("#{");
    if (start < 0) return null;
    Container container = Container.of(factory);
    ExpressionText source =
        new ExpressionText(
            text, Boolean.getBoolean(OPT_IN) ? null : container.diagnostics().origins().of(text));
    List<Expr> parts = new ArrayList<>();
    List<String> beans = new ArrayList<>(0);
    int done = 0;
    try {
      for (; start >= 0; start = text.indexOf("#{", Math.max(done, start + 2))) {
        if (source.isData(start)) {
          container
              .diagnostics()
              .warnOnce(
                  "external-expression",
                  "#{...} in "
                      + container.diagnostics().origins().show(text)
                      + " stays text, where Spring would evaluate it",
                  at,
                  List.of("set the system property " + OPT_IN + "=true to evaluate it"));
          continue;
        }
        int end = closingBrace(source, start);
        if (start > done) parts.add(new Expr.Literal(text.substring(done, start)));
        parts.add(Parser.parse(source, start + 2, end, false, beans));
        done = end + 1;
      }
    } catch (ExpressionException e) {
      throw explain(e, text, at);
    }
    if (parts.isEmpty()) return null;
    if (done < text.length()) parts.add(new Expr.Literal(text.substring(done)));
    return new Template() {
      @Override
      public @Nullable Object evaluate() {
        return BeanExpressions.this.evaluate(parts, text, at);
      }

      @Override
      public List<String> beans() {
        return beans.stream().filter(name -> !name.equals("beanFactory")).toList();
      }
    };
  }

  /** Parses a bare expression that tests some variables. */
  public Predicate<Map<String, Object>> condition(String text) {
    Expr parsed =
        explained(
            () ->
                Parser.parse(
                    new ExpressionText(text, null), 0, text.length(), true, new ArrayList<>()),
            text);
    return variables -> {
      EvaluationContext scope = new EvaluationContext(factory, variables);
      return explained(() -> scope.truth(parsed.evaluate(scope), 0), text);
    };
  }

  private <T> T explained(Supplier<T> work, String text) {
    try {
      return work.get();
    } catch (ExpressionException e) {
      throw explain(e, text, null);
    }
  }

  private static int closingBrace(ExpressionText source, int start) {
    String text = source.text();
    int depth = 0;
    for (int i = start + 2; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' || c == '"') {
        int after = source.skipString(i);
        if (after < 0) throw new ExpressionException(i, "the string is not closed");
        i = after - 1;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && depth-- == 0) {
        return i;
      }
    }
    throw new ExpressionException(start, "#{ is not closed");
  }

  private @Nullable Object evaluate(List<Expr> parts, String text, @Nullable Object at) {
    EvaluationContext known = context;
    if (known == null) {
      known = new EvaluationContext(factory, Map.of());
      context = known;
    }
    EvaluationContext scope = known.begin();
    try {
      Object result = parts.size() == 1 ? parts.get(0).evaluate(scope) : join(parts, scope);
      // The result may still hold what came from outside, so messages must not show it either.
      return result instanceof String made
          ? known.container.diagnostics().origins().derive(made, text, scope.progress.readOutside)
          : result;
    } catch (ExpressionException e) {
      throw explain(e, text, at);
    }
  }

  private static String join(List<Expr> parts, EvaluationContext context) {
    StringBuilder joined = new StringBuilder();
    for (Expr part : parts) {
      Object value = part.evaluate(context);
      if (value != null) joined.append(context.text(value, 0));
    }
    return joined.toString();
  }

  private BeanExpressionException explain(
      ExpressionException wrong, String text, @Nullable Object at) {
    Container container = Container.of(factory);
    Origin origin = container.diagnostics().origins().of(text);
    // What is wrong there is worded with a piece of the value, which masking by value would miss.
    boolean inData =
        origin != null
            && origin.isExternal(wrong.position)
            && origin.parts().stream().anyMatch(Origin.Part::secret);
    String message =
        "at character "
            + (wrong.position + 1)
            + " of the expression: "
            + (inData
                ? "a secret stands outside quotes, where it is no valid expression"
                : container.diagnostics().scrub(String.valueOf(wrong.getMessage())));
    List<String> notes =
        new ArrayList<>(
            container.diagnostics().origins().isExternal(text)
                ? List.of("the position counts in the text with its placeholders resolved")
                : List.of());
    if (!inData) notes.addAll(wrong.notes);
    Redactor redactor = container.diagnostics().redactor();
    Throwable cause = wrong.getCause();
    return new BeanExpressionException(
        List.of(redactor.mask(Problems.error("bad-expression", message, at, notes))),
        cause == null ? null : redactor.mask(cause));
  }
}

package dev.beanpole.context.internal.expression;

import dev.beanpole.internal.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Parses one expression by recursive descent, from the weakest operator to the strongest. */
final class Parser {
  private static final List<String> RELATIONS =
      List.of("==", "!=", "<", "<=", ">", ">=", "instanceof", "matches", "between");
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||", "or"),
          List.of("&&", "and"),
          RELATIONS,
          List.of("+", "-"),
          List.of("*", "/", "%"),
          List.of("^"));
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "=", "assignment", "++", "assignment", "--", "assignment", "#", "a variable or function");

  private static final List<String> SELECTIONS = List.of("?[", "^[", "$[", "![");

  private final ExpressionText source;
  private final List<Lexer.Token> tokens;
  private final int deepest = Limit.EXPRESSION_DEPTH.get();
  private final boolean variables;
  private final List<String> beans;
  private int at;
  private int depth;

  /** Whether a bare name is a member of an element, and not a bean. */
  private boolean inSelection;

  private Parser(
      ExpressionText source, List<Lexer.Token> tokens, boolean variables, List<String> beans) {
    this.source = source;
    this.beans = beans;
    this.variables = variables;
    this.tokens = tokens;
  }

  /** Only a listener's condition has variables. The beans that are named are added to the list. */
  static Expr parse(
      ExpressionText source, int start, int end, boolean variables, List<String> beans) {
    if (end - start > Limit.EXPRESSION_LENGTH.get())
      throw new ExpressionException(start, Limit.EXPRESSION_LENGTH.exceededBy("its length"));
    Parser parser = new Parser(source, Lexer.tokens(source, start, end), variables, beans);
    Expr parsed = parser.expression();
    if (parser.peek().kind() != Lexer.Kind.END) throw parser.unexpected("an operator or the end");
    return parsed;
  }

  private Expr bean(String name, boolean bare, int position) {
    // A bare word that stands alone as a key or an index may be just that word.
    // A name that a placeholder supplied is a value from outside, which a check must not show.
    if (!source.isData(position) && (!bare || !(inSelection || sees(":") || sees("]"))))
      beans.add(name);
    return new Expr.Bean(name, bare, position);
  }

  private Lexer.Token peek() {
    return tokens.get(at);
  }

  private boolean sees(String symbol) {
    return peek().kind() == Lexer.Kind.SYMBOL && peek().text().equals(symbol);
  }

  private boolean accept(String symbol) {
    boolean seen = sees(symbol);
    if (seen) at++;
    return seen;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) throw unexpected("'" + symbol + "'");
  }

  private ExpressionException unexpected(String wanted) {
    String feature = peek().kind() == Lexer.Kind.SYMBOL ? UNSUPPORTED.get(peek().text()) : null;
    return new ExpressionException(
        peek().position(), feature != null ? feature + " is not supported" : "expected " + wanted);
  }

  private void descend() {
    if (++depth > deepest)
      throw new ExpressionException(
          peek().position(), Limit.EXPRESSION_DEPTH.exceededBy("its nesting"));
  }

  private Expr expression() {
    descend();
    Expr result = level(0);
    int position = peek().position();
    if (accept("?:")) {
      result = new Expr.Elvis(result, expression());
    } else if (accept("?")) {
      Expr yes = expression();
      expect(":");
      result = new Expr.Choice(result, yes, expression(), position);
    }
    depth--;
    return result;
  }

  /** Operands of one level are kept in a list, so a long sum is not a deep tree. */
  private Expr level(int level) {
    if (level == LEVELS.size()) return unary();
    List<String> operators = LEVELS.get(level);
    Expr first = level(level + 1);
    List<Expr.Operation> rest = new ArrayList<>(0);
    boolean chains = operators != RELATIONS && level < LEVELS.size() - 1;
    while (operators.contains(peek().text().toLowerCase(Locale.ROOT))
        && (chains || rest.isEmpty())) {
      Lexer.Token operator = tokens.get(at++);
      rest.add(
          new Expr.Operation(
              level < 2 ? operators.get(0) : operator.text().toLowerCase(Locale.ROOT),
              level(level + 1),
              operator.position()));
    }
    return rest.isEmpty() ? first : new Expr.Chain(first, rest);
  }

  private Expr unary() {
    if (!sees("-") && !sees("+") && !sees("!")) return navigation();
    Lexer.Token operator = tokens.get(at++);
    descend();
    Expr operand = unary();
    depth--;
    return new Expr.Unary(operator.text(), operand, operator.position());
  }

  private Expr navigation() {
    Expr first = primary();
    List<Expr.Link> steps = new ArrayList<>(0);
    while (sees(".") || sees("?.") || sees("[")) {
      boolean safe = accept("?.");
      boolean dotted = !safe && accept(".");
      int position = peek().position();
      if ((safe || dotted)
          && peek().kind() == Lexer.Kind.SYMBOL
          && SELECTIONS.contains(peek().text())) {
        steps.add(selection(safe));
      } else if (!dotted && accept("[")) {
        steps.add(new Expr.Step(null, List.of(expression()), safe, position));
        expect("]");
      } else {
        steps.add(new Expr.Step(name(), accept("(") ? list(")") : null, safe, position));
      }
    }
    return steps.isEmpty() ? first : new Expr.Navigation(first, steps);
  }

  private Selection selection(boolean safe) {
    Lexer.Token open = tokens.get(at++);
    boolean outer = inSelection;
    inSelection = true;
    Expr each = expression();
    inSelection = outer;
    expect("]");
    return new Selection(open.text().charAt(0), each, safe, open.position());
  }

  private String name() {
    // A word operator is an ordinary name after a dot, as in java.lang.mod.
    if (peek().kind() == Lexer.Kind.LITERAL || !(peek().value() instanceof String name))
      throw unexpected("a name");
    at++;
    return name;
  }

  private List<Expr> list(String close) {
    List<Expr> items = new ArrayList<>();
    if (accept(close)) return items;
    do {
      items.add(expression());
    } while (accept(","));
    expect(close);
    return items;
  }

  private Expr primary() {
    Lexer.Token token = peek();
    if (token.kind() == Lexer.Kind.LITERAL) return new Expr.Literal(tokens.get(at++).value());
    if (accept("(")) {
      Expr inner = expression();
      expect(")");
      return inner;
    }
    if (accept("{")) return inline();
    boolean builtIn = sees("#") && List.of("this", "root").contains(tokens.get(at + 1).text());
    if ((variables || builtIn) && accept("#")) return new Expr.Variable(name(), token.position());
    if (accept("@") || accept("&")) {
      String prefix = token.text().equals("&") ? "&" : "";
      boolean quoted = peek().kind() == Lexer.Kind.LITERAL && peek().value() instanceof String;
      return bean(prefix + (quoted ? tokens.get(at++).value() : name()), false, token.position());
    }
    if (token.kind() != Lexer.Kind.NAME) throw unexpected("a value");
    at++;
    String word = token.text().toLowerCase(Locale.ROOT);
    if (word.equals("null")) return new Expr.Literal(null);
    if (word.equals("true") || word.equals("false")) return new Expr.Literal(word.equals("true"));
    if (word.equals("new") && peek().kind() == Lexer.Kind.NAME)
      return construction(token.position());
    if (!accept("(")) return bean(token.text(), true, token.position());
    if (!token.text().equals("T"))
      return new Expr.RootCall(token.text(), list(")"), token.position());
    StringBuilder type = new StringBuilder(typeName());
    while (accept("[")) {
      expect("]");
      type.append("[]");
    }
    expect(")");
    return new Expr.TypeName(type.toString(), token.position());
  }

  private String typeName() {
    StringBuilder name = new StringBuilder(name());
    while (accept(".")) name.append('.').append(name());
    return name.toString();
  }

  private Expr construction(int position) {
    Expr.TypeName type = new Expr.TypeName(typeName(), position);
    if (accept("(")) return new Expr.New(type, list(")"));
    if (!sees("[")) throw unexpected("'(' or '['");
    List<Expr> sizes = new ArrayList<>();
    while (accept("[")) {
      if (sizes.isEmpty() && accept("]")) {
        expect("{");
        return new Expr.NewArray(type, List.of(), list("}"));
      }
      sizes.add(expression());
      expect("]");
    }
    return new Expr.NewArray(type, sizes, sizes.size() == 1 && accept("{") ? list("}") : null);
  }

  private Expr inline() {
    if (accept(":")) {
      expect("}");
      return new Expr.InlineMap(List.of(), List.of());
    }
    if (accept("}")) return new Expr.InlineList(List.of());
    List<Expr> keys = new ArrayList<>(List.of(expression()));
    if (!sees(":")) {
      while (accept(",")) keys.add(expression());
      expect("}");
      return new Expr.InlineList(keys);
    }
    List<Expr> values = new ArrayList<>();
    while (true) {
      expect(":");
      values.add(expression());
      if (!accept(",")) break;
      keys.add(expression());
    }
    expect("}");
    return new Expr.InlineMap(keys, values);
  }
}

package dev.beanpole.context.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts an expression into tokens. */
final class Lexer {
  enum Kind {
    LITERAL,
    NAME,
    SYMBOL,
    END
  }

  /** The text is a name or a symbol, with word operators such as {@code and} as their symbols. */
  record Token(Kind kind, String text, @Nullable Object value, int position) {}

  private static final List<String> PAIRS =
      List.of("==", "!=", "<=", ">=", "&&", "||", "?.", "?:", "?[", "![", "^[", "$[", "++", "--");
  private static final Map<String, String> WORDS =
      Map.of(
          "eq", "==", "ne", "!=", "lt", "<", "le", "<=", "gt", ">", "ge", ">=", "div", "/", "mod",
          "%", "not", "!");

  private final ExpressionText source;
  private final String text;
  private final int end;
  private int at;

  private Lexer(ExpressionText source, int start, int end) {
    this.source = source;
    this.text = source.text();
    this.at = start;
    this.end = end;
  }

  static List<Token> tokens(ExpressionText source, int start, int end) {
    Lexer lexer = new Lexer(source, start, end);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind != Kind.END);
    return tokens;
  }

  private char peek(int ahead) {
    return at + ahead < end ? text.charAt(at + ahead) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private Token next() {
    while (at < end && Character.isWhitespace(peek(0))) at++;
    int start = at;
    if (at >= end) return new Token(Kind.END, "", null, end);
    char first = peek(0);
    if (first == '\'' || first == '"') return string();
    if (isDigit(first)) return number();
    String pair = "" + first + peek(1);
    if (PAIRS.contains(pair) || !(Character.isLetter(first) || first == '_' || first == '$')) {
      at += PAIRS.contains(pair) ? 2 : 1;
      return new Token(Kind.SYMBOL, text.substring(start, at), null, start);
    }
    while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_' || peek(0) == '$') at++;
    String name = text.substring(start, at);
    String operator = WORDS.get(name.toLowerCase(Locale.ROOT));
    return operator != null
        ? new Token(Kind.SYMBOL, operator, name, start)
        : new Token(Kind.NAME, name, name, start);
  }

  private Token string() {
    int start = at;
    at = source.skipString(start);
    if (at < 0 || at > end) throw new ExpressionException(start, "the string is not closed");
    StringBuilder value = new StringBuilder();
    for (int i = start + 1; i < at - 1; i++) {
      value.append(text.charAt(i));
      if (source.isQuote(i, start)) i++;
    }
    return new Token(Kind.LITERAL, "", value.toString(), start);
  }

  private Token number() {
    int start = at;
    boolean hex = peek(0) == '0' && Character.toLowerCase(peek(1)) == 'x';
    if (hex) at += 2;
    int digitsStart = at;
    while (hex ? peek(0) < 128 && Character.digit(peek(0), 16) >= 0 : isDigit(peek(0))) at++;
    boolean real = !hex && skipFraction();
    String digits = text.substring(digitsStart, at);
    char suffix = Character.toLowerCase(peek(0));
    if (suffix == 'l' || suffix == 'f' || suffix == 'd') at++;
    try {
      Object value;
      if (suffix == 'l') value = Long.parseLong(digits, hex ? 16 : 10);
      else if (suffix == 'f') value = Float.parseFloat(digits);
      else if (real || suffix == 'd') value = Double.parseDouble(digits);
      else value = Integer.parseInt(digits, hex ? 16 : 10);
      return new Token(Kind.LITERAL, "", value, start);
    } catch (NumberFormatException e) {
      throw new ExpressionException(
          start,
          real || digits.isEmpty() || suffix == 'l'
              ? "the number is malformed or out of range"
              : "the number is too large for an int; add L for a long");
    }
  }

  private boolean skipFraction() {
    int start = at;
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      while (isDigit(peek(0))) at++;
    }
    if (Character.toLowerCase(peek(0)) == 'e') {
      at += peek(1) == '+' || peek(1) == '-' ? 2 : 1;
      while (isDigit(peek(0))) at++;
    }
    return at > start;
  }
}

package dev.beanpole.env;

import dev.beanpole.internal.text.Strings;
import java.util.Set;
import java.util.function.Predicate;

/** Evaluates {@code !}, {@code &}, {@code |} and brackets over profile names. */
final class ProfileExpression {
  record AnyOf(Set<String> texts) implements Profiles {
    AnyOf {
      if (texts.isEmpty()) throw new IllegalArgumentException("no profile is given");
      for (String text : texts) holds(text, name -> true);
    }

    @Override
    public boolean matches(Predicate<String> isActive) {
      return texts.stream().anyMatch(text -> holds(text, isActive));
    }

    @Override
    public String toString() {
      return String.join(" | ", texts);
    }
  }

  private static final int DEEPEST = 100;

  private final String text;
  private final Predicate<String> active;
  private int at;

  private ProfileExpression(String text, Predicate<String> active) {
    this.text = text;
    this.active = active;
  }

  private static boolean holds(String text, Predicate<String> active) {
    ProfileExpression expression = new ProfileExpression(text, active);
    boolean result = expression.sequence(0);
    if (expression.peek() != 0)
      throw expression.malformed("unexpected '" + expression.peek() + "'");
    return result;
  }

  private boolean sequence(int depth) {
    boolean result = operand(depth);
    char operator = peek();
    while (peek() == '&' || peek() == '|') {
      if (text.charAt(at++) != operator) throw malformed("mixing & and | needs brackets");
      boolean next = operand(depth);
      result = operator == '&' ? result && next : result || next;
    }
    return result;
  }

  private boolean operand(int depth) {
    if (depth > DEEPEST) throw malformed("it is nested too deeply");
    char first = peek();
    if (first == '!' || first == '(') at++;
    if (first == '!') return !operand(depth + 1);
    if (first == '(') {
      boolean result = sequence(depth + 1);
      if (peek() != ')') throw malformed("a bracket is not closed");
      at++;
      return result;
    }
    int start = at;
    while (at < text.length() && "()&|!".indexOf(text.charAt(at)) < 0) at++;
    if (at == start) throw malformed("a profile's name is missing");
    return active.test(text.substring(start, at).strip());
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
    return at < text.length() ? text.charAt(at) : 0;
  }

  private IllegalArgumentException malformed(String reason) {
    return new IllegalArgumentException(
        "the profile expression '" + Strings.abbreviate(text) + "' is malformed: " + reason);
  }
}

package dev.beanpole.xml.internal.read;

import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Log;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks elements against the vocabulary, and gathers every problem of a load. */
public final class Checks {
  private static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
  private static final String XML = "http://www.w3.org/XML/1998/namespace";

  final List<Problem> problems = new ArrayList<>();

  /** What loads, but deserves a word when the files are checked. */
  final List<Problem> warnings = new ArrayList<>();

  /** The top-level elements that have errors. */
  final List<Node> damaged = new ArrayList<>();

  /** The elements that were passed over for want of classes. */
  public final List<Node> skipped = new ArrayList<>();

  public void error(String code, String message, @Nullable Object source, List<String> notes) {
    if (!isFull()) problems.add(Problems.error(code, message, source, notes));
  }

  public void error(String code, String message, @Nullable Object source) {
    error(code, message, source, List.of());
  }

  /** Returns how many errors there are so far. */
  public int count() {
    return problems.size();
  }

  /**
   * Tells whether there are errors beyond some count, and they are all about what we do not
   * support.
   */
  public boolean onlyUnsupportedSince(int count) {
    return problems.size() > count
        && problems.subList(count, problems.size()).stream()
            .allMatch(problem -> problem.code().equals("unsupported"));
  }

  public void forgetSince(int count) {
    problems.subList(count, problems.size()).clear();
  }

  boolean isFull() {
    return problems.size() >= Problems.MOST;
  }

  public void warn(String code, String message, @Nullable Object source, String note) {
    if (warnings.size() < Problems.MOST)
      warnings.add(Problems.warning(code, message, source, List.of(note)));
  }

  void legacy(Node node, String attribute, String replacement) {
    warn(
        "legacy-form",
        "'" + attribute + "' on " + node.tag() + " is a legacy form",
        node.locate(attribute),
        replacement);
  }

  /** Tells whether an attribute is one of XML's own, which any element may have. */
  public static boolean isNeutral(Node.Attribute attribute) {
    return attribute.namespace().equals(SCHEMA_INSTANCE) || attribute.namespace().equals(XML);
  }

  /** Reports each attribute that is not allowed, and any text. */
  public void element(Node node, List<String> allowed) {
    attributes(node, allowed, false);
    noText(node);
  }

  /** With {@code extensible}, attributes from other namespaces are left to the caller. */
  public void attributes(Node node, List<String> allowed, boolean extensible) {
    for (int i = 0; i < node.plainCount(); i++) {
      if (!allowed.contains(node.plainName(i))) unknown(node, node.plainName(i), allowed);
    }
    if (extensible || node.prefixed.isEmpty()) return;
    for (Node.Attribute attribute : node.prefixed) {
      if (!isNeutral(attribute)) unknown(node, attribute.written(), allowed);
    }
  }

  private void unknown(Node node, String attribute, List<String> allowed) {
    error(
        "unknown-attribute",
        node.tag() + " has no attribute '" + attribute + "'",
        node.locate(attribute),
        Spelling.suggest(attribute, allowed));
  }

  public void noText(Node node) {
    if (!node.text().isEmpty() && !node.text().isBlank()) strayText(node);
  }

  private void strayText(Node node) {
    error(
        "stray-text",
        node.tag() + " cannot contain text",
        node.location,
        node.is("property") || node.is("constructor-arg")
            ? List.of("put it in a value attribute or a <value> element")
            : List.of());
  }

  /** Checks an element that has no children. */
  public void leaf(Node node, List<String> allowed) {
    element(node, allowed);
    noChildren(node);
  }

  /** Checks an element that has only text, and returns that. */
  public String text(Node node, List<String> allowed) {
    attributes(node, allowed, false);
    noChildren(node);
    return node.text();
  }

  private void noChildren(Node node) {
    for (int i = 0; i < node.children().size(); i++)
      misplaced(node.children().get(i), node, List.of());
  }

  public void misplaced(Node child, Node parent, List<String> allowed) {
    List<String> notes = Spelling.suggest(child.name, allowed);
    error(
        "unknown-element",
        parent.tag() + " cannot contain " + child.tag(),
        child.location,
        notes.isEmpty() && !allowed.isEmpty()
            ? List.of("it can contain " + String.join(", ", allowed))
            : notes);
  }

  /** Returns an attribute that must be there, or null after reporting that it is not. */
  public @Nullable String required(Node node, String attribute) {
    String value = node.get(attribute);
    if (value == null) missing(node, attribute);
    return value;
  }

  private void missing(Node node, String attribute) {
    if (isMisspelt(node, attribute)) return;
    error(
        "missing-attribute", node.tag() + " needs a non-empty '" + attribute + "'", node.location);
  }

  /** A misspelt attribute has been reported as unknown, and its absence is only a knock-on. */
  boolean isMisspelt(Node node, String attribute) {
    for (Node.Attribute other : node.attributes()) {
      if (!Spelling.suggest(other.name(), List.of(attribute)).isEmpty()) return true;
    }
    return false;
  }

  /** Returns an attribute that has one of some values. "default" and absence give null. */
  public @Nullable String choice(Node node, String attribute, List<String> values) {
    String value = node.stripped(attribute);
    if (value == null || values.contains(value)) return "default".equals(value) ? null : value;
    List<String> notes = new ArrayList<>(Spelling.suggest(value, values));
    notes.add("it can be " + String.join(", ", values));
    error(
        "bad-value",
        "'" + attribute + "' cannot be '" + Strings.abbreviate(value) + "'",
        node.locate(attribute),
        notes);
    return null;
  }

  private static final List<String> FLAGS = List.of("true", "false", "default");

  public boolean flag(Node node, String attribute, boolean otherwise) {
    return node.raw(attribute) == null ? otherwise : statedFlag(node, attribute, otherwise);
  }

  private boolean statedFlag(Node node, String attribute, boolean otherwise) {
    // The schema lets 0 and 1 through, and Spring takes both for false.
    if ("1".equals(node.get(attribute)))
      Log.warn(
          Problems.warning(
                  "bad-value",
                  "'" + attribute + "' is 1, which counts as false",
                  node.locate(attribute),
                  List.of("write true or false"))
              .toString());
    if ("0".equals(node.get(attribute)) || "1".equals(node.get(attribute))) return false;
    String value = choice(node, attribute, FLAGS);
    return value == null ? otherwise : value.equals("true");
  }
}

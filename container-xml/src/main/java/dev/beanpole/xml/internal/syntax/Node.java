package dev.beanpole.xml.internal.syntax;

import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element with its content. Only one top-level element's tree exists at a time. */
public final class Node {
  public static final String SPRING = "http://www.springframework.org/schema/";
  public static final String BEANS = SPRING + "beans";

  /** An attribute. Its namespace is empty if it has no prefix. */
  public record Attribute(String namespace, String prefix, String name, String value) {
    public String written() {
      return prefix.isEmpty() ? name : prefix + ":" + name;
    }
  }

  public final String namespace;
  public final String prefix;
  public final String name;
  public final SourceLocation location;

  /** The attributes that have a prefix. */
  public final List<Attribute> prefixed;

  /** The other attributes: each name and then its value. */
  private final String[] plain;

  private final Document document;
  private final int offset;
  private final boolean core;
  @Nullable Node parent;
  List<Node> children = List.of();
  String text = "";

  /** How much of the parent's text stands before this element. */
  int textBefore;

  Node(
      String namespace,
      String prefix,
      String name,
      String[] plain,
      List<Attribute> prefixed,
      Document document,
      SourceLocation location,
      int offset) {
    this.namespace = namespace;
    this.core = namespace.isEmpty() || namespace.equals(BEANS);
    this.prefix = prefix;
    this.name = name;
    this.plain = plain;
    this.prefixed = prefixed;
    this.document = document;
    this.location = location;
    this.offset = offset;
  }

  /** Returns the element round this one, or null for one that stands in {@code <beans>}. */
  public @Nullable Node parent() {
    return parent;
  }

  public List<Node> children() {
    return children;
  }

  /** Returns the text directly inside the element, without that of its children. */
  public String text() {
    return text;
  }

  public int textBefore() {
    return textBefore;
  }

  /**
   * Tells whether the element is of the {@code beans} vocabulary, with or without its namespace.
   */
  public boolean isCore() {
    return core;
  }

  public boolean is(String coreName) {
    return core && name.equals(coreName);
  }

  /** Returns the tag for messages, such as {@code <util:list>}. */
  public String tag() {
    return "<" + written() + ">";
  }

  public String written() {
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }

  /** Returns how many attributes have no prefix. */
  public int plainCount() {
    return plain.length / 2;
  }

  public String plainName(int index) {
    return plain[2 * index];
  }

  /** Returns all the attributes, those without a prefix first. */
  public List<Attribute> attributes() {
    List<Attribute> all = new ArrayList<>();
    for (int i = 0; i < plain.length; i += 2)
      all.add(new Attribute("", "", plain[i], plain[i + 1]));
    all.addAll(prefixed);
    return all;
  }

  /** Returns the value of an attribute without a prefix, or null. */
  public @Nullable String raw(String attribute) {
    for (int i = 0; i < plain.length; i += 2) {
      if (plain[i].equals(attribute)) return plain[i + 1];
    }
    return null;
  }

  /** Returns an attribute without stray spaces, or null if it is absent. */
  public @Nullable String stripped(String attribute) {
    String value = raw(attribute);
    return value == null ? null : Strings.strip(value);
  }

  /** Returns an attribute without stray spaces, or null if it is absent or empty. */
  public @Nullable String get(String attribute) {
    String value = stripped(attribute);
    return value == null || value.isEmpty() ? null : value;
  }

  /** Finds an attribute in the source, as the parser tells only where elements start. */
  public SourceLocation locate(String writtenAttribute) {
    String source = document.text();
    if (offset < 0 || !source.startsWith("<" + written(), offset)) return location;
    char quote = 0;
    for (int i = offset; i < source.length() && (quote != 0 || source.charAt(i) != '>'); i++) {
      char c = source.charAt(i);
      if (quote != 0 || c == '"' || c == '\'') {
        quote = quote == 0 ? c : c == quote ? 0 : quote;
      } else if (Character.isWhitespace(c)
          && source.startsWith(writtenAttribute, i + 1)
          && "= \t\n".indexOf(source.charAt(i + 1 + writtenAttribute.length())) >= 0) {
        return document.at(location, offset, i + 1);
      }
    }
    return location;
  }
}

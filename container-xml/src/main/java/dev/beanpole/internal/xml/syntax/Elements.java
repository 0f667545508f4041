package dev.beanpole.internal.xml.syntax;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Limit;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads a document's elements in one pass. Whatever stops it is a {@link Fault}. */
public final class Elements {
  private final Document document;
  private final Budget budget;
  private final XMLStreamReader in;
  private final int deepest = Limit.ELEMENT_DEPTH.get();
  private final StringBuilder texts = new StringBuilder();
  private final Map<String, String> names = new HashMap<>();
  private long characters;
  private int depth;

  public Elements(Document document, Budget budget) {
    this.document = document;
    this.budget = budget;
    this.characters = (long) document.text().length() + Limit.ENTITY_SIZE.get();
    try {
      this.in =
          factory((int) Math.min(Integer.MAX_VALUE, characters))
              .createXMLStreamReader(new StringReader(document.text()));
    } catch (XMLStreamException e) {
      throw Malformed.explain(document, e, null);
    }
  }

  /** Made directly, since looking a factory up is slow and could find another parser. */
  private static WstxInputFactory factory(int longestText) {
    WstxInputFactory factory = new WstxInputFactory();
    com.ctc.wstx.api.ReaderConfig config = factory.getConfig();
    config.doParseLazily(false);
    config.doCacheDTDs(false);
    config.doSupportExternalEntities(true);
    config.setDtdResolver(Resolver.DTD);
    config.setEntityResolver(Resolver.ENTITY);
    config.setMaxEntityCount(Limit.ENTITY_COUNT.get());
    config.setMaxEntityDepth(64);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxAttributeSize(longestText);
    config.setMaxTextLength(longestText);
    return factory;
  }

  /** Nothing is ever fetched: a DTD counts as empty, and an external entity is an error. */
  private enum Resolver implements XMLResolver {
    DTD,
    ENTITY;

    @Override
    public Object resolveEntity(
        @Nullable String publicId,
        @Nullable String systemId,
        @Nullable String base,
        @Nullable String name)
        throws XMLStreamException {
      if (this == DTD && name == null) return new StringReader("");
      throw new XMLStreamException(Malformed.EXTERNAL + name);
    }
  }

  /**
   * Returns the next child of the current element with its attributes only, or null at that
   * element's end. The caller goes on with {@link #readContent} or with that child's children.
   */
  public @Nullable Node next(@Nullable Node parent, List<Problem> problems) {
    try {
      while (in.hasNext()) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT) return start();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          return null;
        }
        if (parent != null && isText(event) && !in.isWhiteSpace()) problems.add(strayText(parent));
      }
      return null;
    } catch (XMLStreamException e) {
      throw Malformed.explain(document, e, in.getLocation());
    }
  }

  private Problem strayText(Node parent) {
    Location at = in.getLocation();
    SourceLocation start = document.at(at.getLineNumber(), at.getColumnNumber());
    int from = Math.max(0, at.getCharacterOffset());
    int to = from;
    while (to < document.text().length() && Character.isWhitespace(document.text().charAt(to)))
      to++;
    return Problems.error(
        "stray-text", parent.tag() + " cannot contain text", document.at(start, from, to));
  }

  /** Reads everything up to the end of an element that {@link #next} returned. */
  public void readContent(Node node) {
    try {
      fill(node);
    } catch (XMLStreamException e) {
      throw Malformed.explain(document, e, in.getLocation());
    }
  }

  private void fill(Node node) throws XMLStreamException {
    int start = texts.length();
    boolean blank = true;
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Node child = start();
        child.textBefore = texts.length() - start;
        if (node.children.isEmpty()) node.children = new ArrayList<>(4);
        node.children.add(child);
        fill(child);
      } else if (isText(event)) {
        spend(in.getTextLength());
        blank = blank && in.isWhiteSpace();
        // Only a third party's element may care where its white space stands.
        if (blank && node.isCore() && !node.children.isEmpty()) continue;
        texts.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
      }
    }
    // Indentation between children is not worth keeping.
    if (texts.length() > start && !(blank && !node.children.isEmpty()))
      node.text = texts.substring(start);
    texts.setLength(start);
    depth--;
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS
        || event == XMLStreamConstants.CDATA
        || event == XMLStreamConstants.SPACE;
  }

  private Node start() {
    Location at = in.getLocation();
    // Inside an entity's text, the place that matters is where the entity is used.
    while (at instanceof org.codehaus.stax2.XMLStreamLocation2 nested
        && nested.getContext() != null) at = nested.getContext();
    SourceLocation location = document.at(at.getLineNumber(), at.getColumnNumber());
    int count = in.getAttributeCount();
    if (++depth > deepest) throw over(Limit.ELEMENT_DEPTH, "the nesting of elements", location);
    if (!budget.take(1 + count))
      throw over(Limit.ELEMENT_COUNT, "the size of the configuration", location);
    Node.Attribute[] attributes = new Node.Attribute[count];
    for (int i = 0; i < count; i++) {
      String value = in.getAttributeValue(i);
      spend(value.length());
      String prefix = orEmpty(in.getAttributePrefix(i));
      String name = in.getAttributeLocalName(i);
      attributes[i] =
          new Node.Attribute(
              prefix.isEmpty() ? "" : orEmpty(in.getAttributeNamespace(i)),
              prefix,
              name,
              isName(name) ? shared(value) : value);
    }
    return new Node(
        orEmpty(in.getNamespaceURI()),
        orEmpty(in.getPrefix()),
        in.getLocalName(),
        attributes,
        document,
        location,
        at.getCharacterOffset());
  }

  private static boolean isName(String attribute) {
    return switch (attribute) {
      case "name", "class", "id", "ref" -> true;
      default -> false;
    };
  }

  /** The names of properties, classes and beans repeat, and the definitions keep them. */
  private String shared(String name) {
    String first = names.putIfAbsent(name, name);
    return first != null ? first : name;
  }

  private void spend(int length) {
    characters -= length;
    if (characters < 0)
      throw over(
          Limit.ENTITY_SIZE,
          "the text that entities add",
          document.at(in.getLocation().getLineNumber(), 1));
  }

  private static Fault over(Limit limit, String subject, SourceLocation location) {
    return new Fault(
        Fault.Kind.DEFINITION, Problems.error("limit", limit.exceededBy(subject), location), null);
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}

package dev.beanpole.xml.internal.syntax;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.reflect.Members;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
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
  private static final String[] NO_ATTRIBUTES = {};

  private final Document document;
  private final Budget budget;
  private final XMLStreamReader in;
  private final int deepest = Limit.ELEMENT_DEPTH.get();

  private final Map<String, String> names = new HashMap<>();
  private long characters;
  private int depth;

  public Elements(Document document, Budget budget) {
    this.document = document;
    this.budget = budget;
    this.characters = (long) document.text().length() + Limit.ENTITY_SIZE.get();
    if (document.text().contains("<!ENTITY")) vetDeclarations();
    try {
      this.in = open(Limit.ENTITY_COUNT.get());
    } catch (XMLStreamException e) {
      throw Malformed.explain(document, e, null);
    }
  }

  /** Made directly, since looking a factory up is slow and could find another parser. */
  private XMLStreamReader open(int entityUses) throws XMLStreamException {
    int longestText = (int) Math.min(Integer.MAX_VALUE, characters);
    if (document.isWideAndLarge()) longestText = Limit.WIDE_VALUE_SIZE.get();
    WstxInputFactory factory = new WstxInputFactory();
    com.ctc.wstx.api.ReaderConfig config = factory.getConfig();
    config.doParseLazily(false);

    config.doCacheDTDs(false);
    config.doSupportExternalEntities(true);
    config.setDtdResolver(Resolver.DTD);
    config.setEntityResolver(Resolver.ENTITY);
    config.setMaxEntityCount(entityUses);
    config.setMaxAttributesPerElement(Limit.ATTRIBUTE_COUNT.get());
    config.setMaxEntityDepth(64);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxAttributeSize(longestText);
    config.setMaxTextLength(longestText);
    return factory.createXMLStreamReader(new StringReader(document.text()));
  }

  /**
   * Woodstox leaves buffers with the thread, and a server's thread would then hold our class
   * loader. The system's loader stays anyway.
   */
  public static void forgetBuffers() {
    if (Elements.class.getClassLoader() == ClassLoader.getSystemClassLoader()) return;
    try {
      if (Members.get(com.ctc.wstx.api.ReaderConfig.class.getDeclaredField("mRecyclerRef"), null)
          instanceof ThreadLocal<?> buffers) buffers.remove();
    } catch (ReflectiveOperationException e) {
      // They are held softly, and so go when the heap is short.
    }
  }

  /** Reads the declarations once with as few uses of entities as are surely harmless. */
  private void vetDeclarations() {
    int uses = Limit.ENTITY_COUNT.get();
    // A comment before the real one may mention it too.
    String text = document.text();
    for (int at = text.indexOf("<!DOCTYPE"), tries = 0;
        at >= 0 && tries < 16;
        at = text.indexOf("<!DOCTYPE", at + 1), tries++)
      uses = Math.min(uses, InternalSubset.safeUses(text, at));
    if (uses == Limit.ENTITY_COUNT.get()) return;
    try {
      XMLStreamReader trial = open(uses);
      int event = XMLStreamConstants.START_DOCUMENT;
      while (event != XMLStreamConstants.DTD
          && event != XMLStreamConstants.START_ELEMENT
          && trial.hasNext()) event = trial.next();
    } catch (XMLStreamException e) {
      if (Malformed.isAboutEntityCount(String.valueOf(e.getMessage())))
        throw over(
            Limit.ENTITY_SIZE,
            "the text that entities may add to the declarations",
            document.at(1, 1));
      throw Malformed.explain(document, e, null);
    }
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
    CharSequence text = "";
    boolean blank = true;
    List<Node> children = null;
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Node child = start();
        child.parent = node;
        child.textBefore = text.length();
        if (children == null) children = new ArrayList<>(6);
        children.add(child);
        fill(child);
      } else if (isText(event)) {
        spend(in.getTextLength());
        blank = blank && in.isWhiteSpace();
        // Only a third party's element may care where its white space stands.
        if (!(blank && children != null && node.isCore())) text = append(text, in.getText());
      }
    }
    if (children != null) node.children = children;
    // Indentation between children is not worth keeping.
    if (children == null || !blank) node.text = text.toString();
    depth--;
  }

  /** Most text comes in one piece, and needs no builder. */
  private static CharSequence append(CharSequence text, String piece) {
    if (text.length() == 0) return piece;
    return (text instanceof StringBuilder builder ? builder : new StringBuilder(text))
        .append(piece);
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
    String[] plain = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
    int filled = 0;

    for (int i = 0; i < count; i++) {
      String value = in.getAttributeValue(i);
      spend(value.length());
      if (isPrefixed(i)) continue;
      String name = in.getAttributeLocalName(i);
      plain[filled++] = name;
      plain[filled++] = isName(name) ? shared(value) : value;
    }
    return new Node(
        orEmpty(in.getNamespaceURI()),
        orEmpty(in.getPrefix()),
        in.getLocalName(),
        filled == plain.length ? plain : Arrays.copyOf(plain, filled),
        filled == plain.length ? List.of() : prefixedAttributes(),
        document,
        location,
        at.getCharacterOffset());
  }

  private boolean isPrefixed(int attribute) {
    String prefix = in.getAttributePrefix(attribute);
    return prefix != null && !prefix.isEmpty();
  }

  private List<Node.Attribute> prefixedAttributes() {
    List<Node.Attribute> prefixed = new ArrayList<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (isPrefixed(i))
        prefixed.add(
            new Node.Attribute(
                orEmpty(in.getAttributeNamespace(i)),
                in.getAttributePrefix(i),
                in.getAttributeLocalName(i),
                in.getAttributeValue(i)));
    }
    return prefixed;
  }

  private static boolean isName(String attribute) {
    return attribute.equals("name") || attribute.equals("class");
  }

  /** The names of properties and classes repeat, and the definitions keep them. */
  private String shared(String name) {
    String first = names.putIfAbsent(name, name);
    return first != null ? first : name;
  }

  private void spend(int length) {
    characters -= length;
    if (characters < 0) throw tooMuchText();
  }

  private Fault tooMuchText() {
    return over(
        Limit.ENTITY_SIZE,
        "the text that entities add",
        document.at(in.getLocation().getLineNumber(), 1));
  }

  private static Fault over(Limit limit, String subject, SourceLocation location) {
    return new Fault(Fault.Kind.DEFINITION, "limit", limit.exceededBy(subject), location, null);
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}

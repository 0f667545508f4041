package dev.beanpole.xml.internal.write;

import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Writes indented XML through the JDK's serialiser, which escapes so that every text reads back as
 * it was.
 */
final class Markup {
  private interface Event {
    void send() throws SAXException;
  }

  private final StringWriter text = new StringWriter();
  private final TransformerHandler out;
  private final UnaryOperator<String> mask;
  private final Deque<String> open = new ArrayDeque<>();

  /** Those of the innermost element, until its content begins. */
  private @Nullable AttributesImpl attributes;

  private boolean hasChildren;

  /** The mask has the last word on every attribute and text. */
  Markup(UnaryOperator<String> mask) {
    this.mask = mask;
    try {
      out =
          ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
    } catch (TransformerConfigurationException e) {
      throw new IllegalStateException(e);
    }
    out.getTransformer().setOutputProperty(OutputKeys.METHOD, "xml");
    out.getTransformer().setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    out.setResult(new StreamResult(text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")));
    send(out::startDocument);
  }

  Markup start(String name) {
    beginContent();
    if (!open.isEmpty()) newLine();
    open.push(name);
    attributes = new AttributesImpl();
    hasChildren = false;
    return this;
  }

  /** Adds an attribute, unless the value is null. */
  Markup attribute(String name, @Nullable Object value) {
    if (attributes == null)
      throw new IllegalStateException("the attribute '" + name + "' follows the element's content");
    if (value != null) attributes.addAttribute("", "", name, "CDATA", checked(value.toString()));
    return this;
  }

  Markup text(String content) {
    beginContent();
    characters(checked(content));
    return this;
  }

  void end() {
    beginContent();
    String name = open.pop();
    if (hasChildren) newLine();
    send(() -> out.endElement("", "", name));
    hasChildren = true;
  }

  /** Returns the document, once its root has ended. */
  String finish() {
    send(out::endDocument);
    return text.toString().replace(System.lineSeparator(), "\n") + "\n";
  }

  private void beginContent() {
    AttributesImpl pending = attributes;
    attributes = null;
    if (pending != null) send(() -> out.startElement("", "", open.element(), pending));
  }

  private void newLine() {
    characters("\n" + "  ".repeat(open.size()));
  }

  private void characters(String content) {
    send(() -> out.characters(content.toCharArray(), 0, content.length()));
  }

  /** The serialiser would write these as references, which no parser of XML 1.0 takes. */
  private String checked(String value) {
    value
        .codePoints()
        .filter(
            c ->
                (c < ' ' && c != '\n' && c != '\t' && c != '\r')
                    || (c >= 0xD800 && c <= 0xDFFF)
                    || c == 0xFFFE
                    || c == 0xFFFF)
        .findFirst()
        .ifPresent(
            c -> {
              throw new IllegalArgumentException(
                  String.format("XML cannot hold the character U+%04X", c));
            });
    return mask.apply(value);
  }

  private static void send(Event event) {
    try {
      event.send();
    } catch (SAXException e) {
      throw new IllegalStateException(e);
    }
  }
}

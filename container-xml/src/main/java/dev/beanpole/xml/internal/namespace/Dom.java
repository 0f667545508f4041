package dev.beanpole.xml.internal.namespace;

import dev.beanpole.xml.internal.syntax.Node;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Turns an element into a DOM for a third-party handler, and finds the way back. */
public final class Dom {
  private static final String ORIGINAL = "dev.beanpole.original";

  private final DOMImplementation documents;

  Dom() {
    try {
      documents =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().getDOMImplementation();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  Element of(Node node) {
    Document document = documents.createDocument(null, null, null);
    return (Element) document.appendChild(build(node, document));
  }

  private static Element build(Node node, Document document) {
    Element element =
        document.createElementNS(node.namespace.isEmpty() ? null : node.namespace, node.written());
    element.setUserData(ORIGINAL, node, null);
    for (Node.Attribute attribute : node.attributes()) {
      // The schema is found through the class path, and never through this address.
      if (!attribute.name().equals("schemaLocation"))
        element.setAttributeNS(
            attribute.namespace().isEmpty() ? null : attribute.namespace(),
            attribute.written(),
            attribute.value());
    }
    int done = 0;
    for (Node child : node.children()) {
      int upTo = Math.min(child.textBefore(), node.text().length());
      if (upTo > done)
        element.appendChild(document.createTextNode(node.text().substring(done, upTo)));
      done = upTo;
      element.appendChild(build(child, document));
    }
    if (done < node.text().length())
      element.appendChild(document.createTextNode(node.text().substring(done)));
    return element;
  }

  /** Returns the element that a DOM element or attribute was made from, or null. */
  public static @Nullable Node original(@Nullable Object dom) {
    Object element = dom instanceof Attr attribute ? attribute.getOwnerElement() : dom;
    return element instanceof Element found ? (Node) found.getUserData(ORIGINAL) : null;
  }
}

package dev.beanpole.xml.internal.namespace;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks third-party elements against the schemas that {@code META-INF/spring.schemas} maps. */
final class Schemas {
  private static final String CURRENT_ELEMENT =
      "http://apache.org/xml/properties/dom/current-element-node";

  private static final String OUTLINE = "beans-outline.xsd";

  private final ClassLoader loader;
  private final Properties addresses;

  private final Map<List<String>, Schema> compiled = new HashMap<>();

  Schemas(ClassLoader loader, Properties addresses) {
    this.loader = loader;
    this.addresses = addresses;
  }

  /** Reports what is invalid, and adds the schema's defaults. Returns false after a report. */
  boolean check(Element element, Section section) {
    Node node = requireNonNull(Dom.original(element));
    int known = section.checks().count();
    try {
      if (pathFor(node, section) == null) return true;
      List<String> paths =
          List.copyOf(pathsWithin(node, section, new LinkedHashSet<>(), new HashSet<>()));
      if (!compiled.containsKey(paths)) compiled.put(paths, compile(paths, element));
      Validator validator = requireNonNull(compiled.get(paths)).newValidator();
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      validator.setErrorHandler(
          new DefaultHandler() {
            @Override
            public void error(SAXParseException invalid) throws SAXException {
              report(
                  String.valueOf(invalid.getMessage()),
                  Objects.requireNonNullElse(
                      Dom.original(validator.getProperty(CURRENT_ELEMENT)), node),
                  section);
            }
          });
      validator.validate(new DOMSource(element), new DOMResult(element));
    } catch (SAXException | IOException | UncheckedIOException e) {
      section.error(
          "bad-schema",
          "the schema for " + node.tag() + " cannot be used: " + e.getMessage(),
          node.location);
    }
    return section.checks().count() == known;
  }

  /** An element may hold those of other namespaces, which need their schemas and defaults too. */
  private Set<String> pathsWithin(
      Node node, Section section, Set<String> paths, Set<String> namespaces) {
    String path =
        !namespaces.add(node.namespace) ? null : node.isCore() ? OUTLINE : pathFor(node, section);
    if (path != null) paths.add(path);
    for (Node child : node.children()) pathsWithin(child, section, paths, namespaces);
    return paths;
  }

  private static void report(String said, Node at, Section section) {
    // A bad value is reported twice: once by itself, and once with its attribute's name.
    if (said.matches("(?s)cvc-(datatype|\\w+)-valid.*")) return;
    String message = said.replaceFirst("^cvc-[\\w.-]+: ", "");
    for (Node.Attribute attribute : at.attributes()) {
      if (Secrets.isSecretName(attribute.name()))
        message = message.replace("'" + attribute.value() + "'", Secrets.MASK);
    }
    section.error(
        "invalid-element",
        at.tag() + " does not fit its schema: " + Secrets.maskText(message),
        at.location);
  }

  /** Takes the address that the file gives, or else the shortest one under the namespace. */
  private @Nullable String pathFor(Node node, Section section) {
    String declared = mapped(section.schemaAddress(node));
    if (declared != null) return declared;
    String stem = withoutScheme(node.namespace);
    return addresses.stringPropertyNames().stream()
        .filter(
            address ->
                withoutScheme(address).matches(Pattern.quote(stem) + "(/[^/]*|[-\\d.]*)\\.xsd"))
        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.reverseOrder()))
        .map(addresses::getProperty)
        .orElse(null);
  }

  private @Nullable String mapped(@Nullable String address) {
    return address == null
        ? null
        : addresses.getProperty(
            address, addresses.getProperty(address.replaceFirst("^https:", "http:")));
  }

  private static String withoutScheme(String address) {
    return address.replaceFirst("^https?://", "");
  }

  /**
   * Our outline of the beans vocabulary is quick to compile. A schema that builds on more of it
   * needs the one in Spring's jar.
   */
  private Schema compile(List<String> paths, Element anyElement) throws SAXException, IOException {
    try {
      return compile(paths, anyElement, true);
    } catch (SAXException e) {
      if (mapped(Node.BEANS + "/spring-beans.xsd") == null) throw e;
      return compile(paths, anyElement, false);
    }
  }

  private Schema compile(List<String> paths, Element anyElement, boolean outline)
      throws SAXException, IOException {
    DOMImplementationLS inputs =
        (DOMImplementationLS) anyElement.getOwnerDocument().getImplementation();
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    factory.setResourceResolver(
        (type, namespace, publicId, address, base) ->
            imported(
                namespace,
                !Node.BEANS.equals(namespace)
                    ? address
                    : outline ? OUTLINE : Node.BEANS + "/spring-beans.xsd",
                base,
                inputs.createLSInput()));
    List<StreamSource> sources = new ArrayList<>();
    for (String path : paths) {
      ClassPathResource file =
          !path.equals(OUTLINE)
              ? new ClassPathResource(path.strip(), loader)
              : outline
                  ? new ClassPathResource(OUTLINE, Schemas.class)
                  : new ClassPathResource(
                      requireNonNull(mapped(Node.BEANS + "/spring-beans.xsd")), loader);
      sources.add(
          new StreamSource(
              new ByteArrayInputStream(file.getContentAsByteArray()),
              "classpath:/" + file.getPath()));
    }
    return factory.newSchema(sources.toArray(new StreamSource[0]));
  }

  /** Resolves a schema's own imports from the class path. Null leaves one to be refused. */
  private @Nullable LSInput imported(
      @Nullable String namespace, @Nullable String address, @Nullable String base, LSInput input) {
    ClassPathResource file;
    String path = mapped(address);
    if (OUTLINE.equals(address)) file = new ClassPathResource(OUTLINE, Schemas.class);
    else if (path != null) file = new ClassPathResource(path.strip(), loader);
    else if (address != null && base != null && !address.contains(":"))
      file =
          (ClassPathResource)
              new ClassPathResource(base.substring(base.indexOf(':') + 1), loader)
                  .createRelative(address);
    else return address == null ? null : empty(namespace, input);
    try {
      input.setByteStream(new ByteArrayInputStream(file.getContentAsByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    input.setSystemId("classpath:/" + file.getPath());
    return input;
  }

  /** Schemas often import one only for annotations. If more is used, compiling says what. */
  private static LSInput empty(@Nullable String namespace, LSInput input) {
    input.setStringData(
        "<schema xmlns='"
            + XMLConstants.W3C_XML_SCHEMA_NS_URI
            + "'"
            + (namespace == null ? "" : " targetNamespace='" + namespace + "'")
            + "/>");
    return input;
  }
}

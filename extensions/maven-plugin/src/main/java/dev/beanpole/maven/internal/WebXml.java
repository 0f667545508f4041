package dev.beanpole.maven.internal;

import dev.beanpole.internal.text.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads from web.xml which files the root context and each servlet's context have. */
final class WebXml {
  private static final String LOCATIONS = "contextConfigLocation";

  private final Map<String, String> application = new LinkedHashMap<>();
  private final List<List<String>> servlets = new ArrayList<>();
  private boolean hasRoot;

  // The texts of the elements read so far in one top-level element, and its parameters.
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> parameters = new HashMap<>();

  private WebXml() {}

  static Grouping read(Path file) throws IOException {
    WebXml web = new WebXml();
    try (InputStream in = Files.newInputStream(file)) {
      StringBuilder text = new StringBuilder();
      for (XMLStreamReader reader = Xml.open(in); reader.hasNext(); ) {
        reader.next();
        if (reader.isCharacters()) text.append(reader.getText());
        if (reader.isEndElement()) web.end(reader.getLocalName(), text.toString().strip());
        if (reader.isStartElement() || reader.isEndElement()) text.setLength(0);
      }
    } catch (XMLStreamException e) {
      throw new IOException(file + " cannot be read: " + e.getMessage(), e);
    }
    List<String> root =
        web.hasRoot ? locations(web.application, "/WEB-INF/applicationContext.xml") : List.of();
    return root.isEmpty()
        ? new Grouping(web.servlets, List.of(), web.application)
        : new Grouping(List.of(root), web.servlets, web.application);
  }

  private void end(String element, String text) {
    texts.put(element, text);
    switch (element) {
      case "param-value" -> parameters.put(texts.getOrDefault("param-name", ""), text);
      case "context-param" -> application.putAll(parameters);
      case "listener-class" -> hasRoot |= text.endsWith("ContextLoaderListener");
      case "servlet" -> {
        List<String> files =
            locations(
                parameters,
                "/WEB-INF/"
                    + parameters.getOrDefault("namespace", texts.get("servlet-name") + "-servlet")
                    + ".xml");
        if (!files.isEmpty()
            && (texts.getOrDefault("servlet-class", "").endsWith("DispatcherServlet")
                || parameters.containsKey(LOCATIONS))) servlets.add(files);
      }
      default -> {}
    }
    if (element.matches("context-param|servlet|filter")) {
      texts.clear();
      parameters.clear();
    }
  }

  /** The locations of an annotation-driven context are classes. */
  private static List<String> locations(Map<String, String> parameters, String byDefault) {
    return parameters.getOrDefault("contextClass", "").contains("Annotation")
        ? List.of()
        : Strings.tokens(parameters.getOrDefault(LOCATIONS, byDefault), ",; \t\r\n");
  }
}

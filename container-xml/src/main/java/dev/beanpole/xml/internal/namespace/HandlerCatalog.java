package dev.beanpole.xml.internal.namespace;

import dev.beanpole.io.UrlResource;
import dev.beanpole.io.internal.PropertiesFile;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * What the class path says about third parties' namespaces. One load reads each of its files once.
 */
public final class HandlerCatalog {
  private final ClassLoader loader;
  private @Nullable Properties handlers;
  private @Nullable Schemas schemas;
  private @Nullable Dom dom;

  HandlerCatalog(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Returns the name of the class that {@code META-INF/spring.handlers} gives a namespace, or null.
   */
  public @Nullable String handlerOf(String namespace) throws IOException {
    if (handlers == null) handlers = mappings("META-INF/spring.handlers");
    String name = handlers.getProperty(namespace);
    return name == null ? null : name.strip();
  }

  public Element domOf(Node node) {
    if (dom == null) dom = new Dom();
    return dom.of(node);
  }

  /**
   * Reports what does not fit the element's schema, and adds its defaults. Returns false after a
   * report.
   */
  public boolean check(Element element, Section section) {
    try {
      if (schemas == null) schemas = new Schemas(loader, mappings("META-INF/spring.schemas"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return schemas.check(element, section);
  }

  /** Merges every copy of a mapping file. The first on the class path wins. */
  private Properties mappings(String path) throws IOException {
    Properties all = new Properties();
    for (URL url : Collections.list(loader.getResources(path)))
      PropertiesFile.read(new UrlResource(url), null).properties().forEach(all::putIfAbsent);
    return all;
  }
}

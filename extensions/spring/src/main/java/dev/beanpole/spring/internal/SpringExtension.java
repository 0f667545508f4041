package dev.beanpole.spring.internal;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.spring.internal.view.SpringBridge;
import dev.beanpole.spring.internal.xml.SpringNamespaces;
import dev.beanpole.xml.internal.namespace.HandlerCatalog;
import dev.beanpole.xml.internal.namespace.XmlExtension;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The way in for a container. It touches none of Spring's classes until they are known to be there.
 */
public final class SpringExtension implements XmlExtension {
  private final boolean usable =
      Classes.find(
              "org.springframework.context.ApplicationContext",
              SpringExtension.class.getClassLoader())
          != null;

  /** Each load has an extension of its own, and one reader serves all its namespaces. */
  private @Nullable Namespaces reader;

  public SpringExtension() {}

  @Override
  public void install(Container container) {
    if (usable) SpringBridge.install(container);
  }

  @Override
  public @Nullable Class<?> standIn(String name, ClassLoader loader) {
    return usable ? Classes.find(name, loader) : null;
  }

  @Override
  public @Nullable Namespaces reader(String namespace, Options options, HandlerCatalog catalog) {
    try {
      if (!usable || !options.classes() || catalog.handlerOf(namespace) == null) return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (reader == null) reader = SpringNamespaces.of(options, catalog);
    return reader;
  }

  /** One AOP engine serves a container, and with its jar that is Spring's. */
  @Override
  public int rank() {
    return -1;
  }
}

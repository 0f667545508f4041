package dev.beanpole.xml.internal.namespace;

import dev.beanpole.factory.internal.Extension;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import org.jspecify.annotations.Nullable;

/** An extension that also reads elements. */
public interface XmlExtension extends Extension {
  /** Returns the reader of a namespace for one load, or null if this extension has none. */
  @Nullable Namespaces reader(String namespace, Options options, HandlerCatalog catalog);
}

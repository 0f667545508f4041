package dev.beanpole.web.internal;

import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.factory.internal.Extension;
import dev.beanpole.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/** Stands in for Spring's web classes that bean files name, where Spring's jar is absent. */
public final class WebExtension implements Extension {
  public WebExtension() {}

  @Override
  public @Nullable Class<?> standIn(String name, ClassLoader loader) {
    String ours = SpringNames.inExtension(name);
    return ours != null
            && ours.startsWith("dev.beanpole.web.")
            && Classes.find(name, loader) == null
        ? Classes.find(ours, WebExtension.class.getClassLoader())
        : null;
  }
}

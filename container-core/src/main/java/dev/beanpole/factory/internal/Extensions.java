package dev.beanpole.factory.internal;

import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the extensions that a class loader has. */
public final class Extensions {
  private Extensions() {}

  public static List<Extension> load(ClassLoader loader) {
    List<Extension> found = new ArrayList<>(0);
    // An application that brings its own copy of Beanpole may show another's extensions too.
    boolean sees = Classes.find(Extension.class.getName(), loader) == Extension.class;
    for (Extension extension :
        ServiceLoader.load(Extension.class, sees ? loader : Extension.class.getClassLoader()))
      found.add(extension);
    if (found.size() > 1) found.sort(Comparator.comparingInt(Extension::rank));
    return found;
  }
}

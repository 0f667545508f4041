package dev.beanpole.factory.internal;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Classes;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Stands for a container, or its factory, in a stream. It leads back to that container while it
 * runs, and then to the one that has taken its place, as after a restart. Streams name this class.
 *
 * @param key what is the same at each start of an application's container
 * @param newest the number of the latest container in the JVM at the time of writing
 */
public record ContainerLink(String key, UUID jvm, long number, long newest, boolean toFactory)
    implements Serializable {
  private static final UUID THIS_JVM = UUID.randomUUID();

  public static ContainerLink to(Container container, boolean toFactory) {
    return new ContainerLink(
        keyOf(container), THIS_JVM, container.number, Container.COUNT.get(), toFactory);
  }

  /** Without an id, a container is known by its first bean file or class, and by its parent. */
  private static String keyOf(Container container) {
    String id = container.id;
    if (id != null) return id;
    String first = "";
    for (Entry entry : container.definitions().all()) {
      if (entry.definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) continue;
      first = entry.definition.getSource() instanceof SourceLocation at ? at.file() : entry.name;
      break;
    }
    return container.settings().parent() == null ? first : "a child with " + first;
  }

  private Object readResolve() throws InvalidObjectException {
    boolean here = jvm.equals(THIS_JVM);
    List<Container> found = new ArrayList<>(Container.running());
    if (here && found.stream().anyMatch(each -> each.number == number))
      found.removeIf(each -> each.number != number);
    else
      // One that ran beside it is another application's.
      found.removeIf(each -> (here && each.number <= newest) || !keyOf(each).equals(key));
    List<Container> near =
        found.stream()
            .filter(each -> each.settings().classLoader() == Classes.defaultLoader())
            .toList();
    if (found.size() > 1 && !near.isEmpty()) found = near;
    if (found.size() != 1)
      throw new InvalidObjectException(
          "the object belongs to the container '"
              + key
              + "', "
              + (found.isEmpty()
                  ? "which is not running"
                  : "of which several are running; give each an id"));
    return toFactory ? found.get(0).factory(Object.class) : found.get(0);
  }
}

package dev.beanpole.annotation.internal;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Dependency;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the values for annotated places in objects that are no beans, such as tests. It needs no
 * annotation processor in the container.
 */
public final class Injections {
  private Injections() {}

  public static boolean isMarked(AnnotatedElement place) {
    return KnownAnnotation.find(
            KnownAnnotation.of(place.getAnnotations()),
            "Autowired",
            "Inject",
            "Value",
            "Resource",
            "Qualifier")
        != null;
  }

  /**
   * The annotations are those of the place, and then those of its method. Returns null if an
   * optional place has no bean.
   */
  public static @Nullable Object valueFor(
      Container container,
      AnnotatedType type,
      @Nullable String name,
      AnnotatedElement... carriers) {
    return container
        .beans()
        .wire(container.candidates().resolve(placeOf(container, type, name, carriers)), null);
  }

  /** Describes a place for those who want to know which bean it would get. */
  public static Dependency placeOf(
      Container container,
      AnnotatedType type,
      @Nullable String name,
      AnnotatedElement... carriers) {
    List<KnownAnnotation> annotations =
        Stream.of(carriers)
            .flatMap(carrier -> KnownAnnotation.of(carrier.getAnnotations()).stream())
            .toList();
    KnownAnnotation autowired = KnownAnnotation.find(annotations, "Autowired");
    return InjectionPoint.of(
        container,
        type.getType(),
        name,
        annotations,
        type,
        autowired == null || autowired.flag("required", true));
  }
}

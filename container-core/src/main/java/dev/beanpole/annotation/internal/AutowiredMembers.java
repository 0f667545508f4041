package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Kotlin;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Plans {@code @Autowired}, {@code @Inject} and {@code @Value}. */
public final class AutowiredMembers implements Contributor {
  private final Container container;
  private final AnnotatedMembers members;
  private final Map<Class<?>, List<Point>> points = new ConcurrentHashMap<>();
  private final Map<Class<?>, List<DefinitionMetadata.Injection>> lookups =
      new ConcurrentHashMap<>();

  private AutowiredMembers(Container container) {
    this.container = container;
    this.members = new AnnotatedMembers(container, "Autowired", "Inject", "Value");
  }

  public static void plugInto(Object factory) {
    Container container = Container.of(factory);
    // A second processor, declared beside annotation-config, must not inject everything again.
    if (container.plugins().has(AutowiredMembers.class)) return;
    container.plugins().addContributor(new AutowiredMembers(container), false);
    AnnotatedParameters.plugInto(container);
    AnnotationDialect.plugInto(container);
  }

  @Override
  public @Nullable List<Executable> constructors(Class<?> type) {
    if (Classes.isJdk(type)) return null;
    List<Executable> all = container.classes().of(type).constructors();
    Executable primary = kotlinPrimary(all);
    List<Executable> marked = new ArrayList<>();
    boolean required = false;
    for (Executable constructor : all) {
      KnownAnnotation annotation =
          KnownAnnotation.find(KnownAnnotation.on(constructor), "Autowired", "Inject");
      // Kotlin copies the primary constructor's annotations to the one that its defaults bring.
      if (primary != null
          && constructor != primary
          && KnownAnnotation.find(KnownAnnotation.on(primary), "Autowired", "Inject") != null)
        continue;
      if (annotation != null) marked.add(constructor);
      required |= annotation != null && annotation.flag("required", true);
    }
    if (required && marked.size() > 1)
      throw Fault.of(
          "bad-annotation",
          Types.name(type)
              + " has a required constructor for injection, so no other may be annotated",
          null);
    if (marked.isEmpty() && primary != null) return all;
    if (marked.isEmpty()) return all.size() == 1 && all.get(0).getParameterCount() > 0 ? all : null;
    // If no optional one can be satisfied, the plain one will do.
    for (Executable constructor : required ? List.<Executable>of() : all) {
      if (constructor.getParameterCount() == 0 && !marked.contains(constructor))
        marked.add(constructor);
    }
    return marked;
  }

  private static @Nullable Executable kotlinPrimary(List<Executable> all) {
    Kotlin kotlin = all.size() == 2 ? Kotlin.of(all.get(0)) : null;
    if (kotlin == null) return null;
    int plain = all.get(0).getParameterCount() == 0 ? 0 : 1;
    return all.get(plain).getParameterCount() == 0 && kotlin.isPrimary(all.get(1 - plain))
        ? all.get(1 - plain)
        : null;
  }

  @Override
  public List<Point> points(Class<?> type) {
    return points.computeIfAbsent(type, members::points);
  }

  @Override
  public List<DefinitionMetadata.Injection> lookups(Class<?> type) {
    return lookups.computeIfAbsent(type, this::findLookups);
  }

  private List<DefinitionMetadata.Injection> findLookups(Class<?> type) {
    List<DefinitionMetadata.Injection> found = new ArrayList<>(0);
    for (Class<?> level : AnnotatedMembers.levels(type)) {
      for (Method method : new AnnotatedMembers(container, "Lookup").methodsOf(level)) {
        String bean =
            requireNonNull(KnownAnnotation.find(KnownAnnotation.on(method), "Lookup"))
                .text("value");
        found.add(
            new DefinitionMetadata.Lookup(
                method.getName(), bean, List.of(method.getParameterTypes()), null));
      }
    }
    return found;
  }
}

package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.env.Environment;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.ResourcePatternResolver;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Inherited;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One search of some packages for components. Only the classes that match are loaded. */
public final class Scan {
  /** Selects classes by "annotation", by "assignable" type or by a "regex" on their names. */
  public record Filter(String type, String expression) {}

  public final List<Filter> includes = new ArrayList<>();
  public final List<Filter> excludes = new ArrayList<>();
  public boolean defaultFilters = true;
  public boolean qualifiedNames;

  /** The kind of scoped proxy for the components that state none, or null for no proxy. */
  public @Nullable Boolean proxiesOfClass;

  public String pattern = "**/*.class";

  /** Sets a new definition up, given its name, before the class's annotations apply. */
  public BiConsumer<String, AbstractBeanDefinition> defaults = (name, definition) -> {};

  private final BeanDefinitionRegistry registry;
  private final ResourceLoader resources;
  private final Environment environment;
  private final ClassLoader loader;
  private final Map<String, Optional<ClassFacts>> known = new HashMap<>();

  private int filesRead;

  public Scan(BeanDefinitionRegistry registry, ResourceLoader resources, Environment environment) {
    this.registry = registry;
    this.resources = resources;
    this.environment = environment;
    this.loader = Objects.requireNonNullElse(resources.getClassLoader(), Classes.defaultLoader());
  }

  /** Registers the components of packages, which may have wildcards, and returns their names. */
  public List<String> run(Collection<String> packages) {
    List<String> registered = new ArrayList<>();
    ResourcePatternResolver resolver =
        resources instanceof ResourcePatternResolver own
            ? own
            : new PathMatchingResourcePatternResolver(resources);
    for (String listed : packages) {
      try (ScannedFiles files = new ScannedFiles()) {
        for (Filter filter : includes) check(filter);
        for (Filter filter : excludes) check(filter);
        for (String name :
            Strings.tokens(environment.resolveRequiredPlaceholders(listed), ",; \t\n")) {
          for (Resource file :
              resolver.getResources("classpath*:" + name.replace('.', '/') + "/" + pattern))
            consider(files.read(file), registered);
        }
      } catch (IOException | IllegalArgumentException e) {
        throw new Fault(
            Fault.Kind.DEFINITION,
            "bad-scan",
            "cannot scan '" + listed + "': " + e.getMessage(),
            null,
            e);
      }
    }
    return registered;
  }

  /** A misspelt filter would otherwise just match nothing. */
  private void check(Filter filter) {
    if (!filter.type.equals("regex")
        && SpringNames.ours(filter.expression) == null
        && facts(typeName(filter)) == null)
      throw new IllegalArgumentException(
          "the filter's class '" + filter.expression + "' is not on the class path");
  }

  private String typeName(Filter filter) {
    int dot = filter.expression.lastIndexOf('.');
    boolean nested =
        dot > 0 && facts(filter.expression) == null && SpringNames.ours(filter.expression) == null;
    return nested
        ? filter.expression.substring(0, dot) + '$' + filter.expression.substring(dot + 1)
        : filter.expression;
  }

  public int filesRead() {
    return filesRead;
  }

  private void consider(ClassFacts facts, List<String> registered) {
    filesRead++;
    if (!facts.canBeBean() || matchesAny(excludes, facts)) return;
    Map<String, List<String>> kinds = kinds(facts);
    boolean stereotyped =
        defaultFilters
            && (kinds.containsKey("Component")
                || kinds.containsKey("Named")
                || kinds.containsKey("ManagedBean"));
    if (!stereotyped && !matchesAny(includes, facts)) return;
    // A class of an inactive profile may need libraries that are absent.
    List<String> profiles = kinds.getOrDefault("Profile", List.of());
    if (!profiles.isEmpty() && !environment.matchesProfiles(Strings.array(profiles))) return;
    Class<?> type = load(facts.name);
    if (!Components.isActive(type, environment)) return;
    String name = Components.nameOf(type, qualifiedNames);
    if (registry.containsBeanDefinition(name)) {
      BeanDefinition existing =
          registry.getBeanDefinition(ScopedProxyDefinitions.behind(registry, name));
      // What the user declared outranks what is found.
      if (!DefinitionMetadata.of(existing).isScanned()
          || type.getName().equals(existing.getBeanClassName())) return;
      throw KnownAnnotation.invalid(
          "duplicate",
          "the components "
              + existing.getBeanClassName()
              + " and "
              + type.getName()
              + " would both be named '"
              + name
              + "'");
    }
    RootBeanDefinition definition = new RootBeanDefinition(type);
    DefinitionMetadata.of(definition).markScanned();
    defaults.accept(name, definition);
    if (proxiesOfClass != null)
      definition.setAttribute(ScopedProxyDefinitions.WANTED, proxiesOfClass);
    Components.shape(definition, type);
    if (!kinds.containsKey("Scope")) definition.removeAttribute(ScopedProxyDefinitions.WANTED);
    ScopedProxyDefinitions.register(registry, name, definition, loader);
    registered.add(ScopedProxyDefinitions.behind(registry, name));
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new Fault(
          Fault.Kind.DEFINITION,
          "unknown-class",
          "the component " + name + " cannot be loaded: " + e,
          null,
          e);
    }
  }

  private boolean matchesAny(List<Filter> filters, ClassFacts facts) {
    for (Filter filter : filters) {
      if (matches(filter, facts)) return true;
    }
    return false;
  }

  private boolean matches(Filter filter, ClassFacts facts) {
    if (filter.type.equals("regex")) return facts.name.matches(filter.expression);
    String wanted = typeName(filter);
    if (filter.type.equals("assignable"))
      return isAssignable(facts.name, facts, wanted)
          || isAssignable(facts.name, facts, String.valueOf(SpringNames.ours(wanted)));
    ClassFacts instance = facts(wanted);
    boolean inherited =
        instance != null && instance.annotations.containsKey(Inherited.class.getName());
    for (ClassFacts level = facts;
        level != null;
        level = inherited && level.superclass != null ? facts(level.superclass) : null) {
      if (kinds(level).containsKey(KnownAnnotation.kindOf(wanted))) return true;
    }
    return false;
  }

  private boolean isAssignable(String name, @Nullable ClassFacts facts, String wanted) {
    return name.equals(wanted)
        || (facts != null
            && facts.supertypes.stream()
                .anyMatch(supertype -> isAssignable(supertype, facts(supertype), wanted)));
  }

  /** Returns the kinds of the annotations and meta-annotations, each with its values. */
  private Map<String, List<String>> kinds(ClassFacts facts) {
    Map<String, List<String>> kinds = new HashMap<>();
    List<ClassFacts> opened = new ArrayList<>();
    opened.add(facts);
    for (int i = 0; i < opened.size(); i++) {
      for (Map.Entry<String, List<String>> annotation : opened.get(i).annotations.entrySet()) {
        String type = annotation.getKey();
        kinds
            .computeIfAbsent(KnownAnnotation.kindOf(type), kind -> new ArrayList<>())
            .addAll(annotation.getValue());
        ClassFacts meta = type.startsWith("java.") ? null : facts(type);
        if (meta != null && !opened.contains(meta)) opened.add(meta);
      }
    }
    return kinds;
  }

  private @Nullable ClassFacts facts(String name) {
    return known
        .computeIfAbsent(
            name,
            unused -> {
              String path = name.replace('.', '/') + ".class";
              InputStream in = loader.getResourceAsStream(path);
              // A loader may hand out our annotations without their files.
              if (in == null && name.startsWith("dev.beanpole."))
                in = Scan.class.getResourceAsStream("/" + path);
              try {
                return in == null ? Optional.empty() : Optional.of(ClassFacts.read(in));
              } catch (IOException e) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }
}

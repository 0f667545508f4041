package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.Environment;
import dev.beanpole.env.MutablePropertySources;
import dev.beanpole.env.PropertiesPropertySource;
import dev.beanpole.env.PropertySource;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.internal.PropertiesFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows configuration classes to all that they import and scan, and then registers their beans.
 */
public final class Configurations {
  private final Container container;
  private final BeanDefinitionRegistry registry;
  private final Environment environment;
  private final Set<Class<?>> visited = new HashSet<>();
  private final Map<Class<?>, String> names = new HashMap<>();
  private final List<Class<?>> followed = new ArrayList<>();
  private @Nullable String latestProperties;

  /**
   * What follows Spring's own annotations. A check does without it, since conditions and registrars
   * are the user's code.
   */
  private final @Nullable Bridge bridge;

  private Configurations(Container container, BeanDefinitionRegistry registry) {
    this.container = container;
    this.registry = registry;
    this.bridge =
        container.diagnostics().inspection() == null ? container.plugins().bridge() : null;
    this.environment = container.settings().environment();
  }

  /** Registers what the configuration classes in a factory declare. */
  public static void registerAll(BeanDefinitionRegistry factory) {
    Container container = Container.of(factory);
    container.plugins().markApplied(List.of(Configurations.class));
    container.plugins().discover();
    AnnotationDialect.plugInto(container);
    Configurations configurations = new Configurations(container, factory);
    try {
      // An imported bean file may bring more of them.
      while (true) {
        List<Entry> fresh = new ArrayList<>();
        for (Entry entry : container.definitions().all()) {
          if (entry.markConfigured()) fresh.add(entry);
        }
        if (fresh.isEmpty()) return;
        configurations.process(fresh);
        if (configurations.bridge != null) configurations.bridge.processConfigurations();
      }
    } catch (Fault | BeansException e) {
      BeansException failure =
          e instanceof Fault fault ? fault.toException(null) : (BeansException) e;
      container.diagnostics().fail(failure, Inspection.Gap.NAMES, Inspection.Gap.PLACEHOLDERS);
    }
  }

  private void process(List<Entry> entries) {
    SortedMap<Integer, List<Class<?>>> byOrder = new TreeMap<>();
    for (Entry entry : entries) {
      Class<?> type = configurationOf(entry);
      if (type != null)
        byOrder
            .computeIfAbsent(
                Objects.requireNonNullElse(
                    AnnotationDialect.inherited(type, "Order"), Integer.MAX_VALUE),
                unused -> new ArrayList<>())
            .add(type);
    }
    for (List<Class<?>> types : byOrder.values()) {
      for (Class<?> type : types) follow(type);
    }
    for (Class<?> type : followed) register(type);
    followed.clear();
  }

  /** Returns a definition's class if that may declare further beans. */
  private @Nullable Class<?> configurationOf(Entry entry) {
    AbstractBeanDefinition definition = entry.definition;
    if (definition.getFactoryMethodName() != null
        || definition.isAbstract()
        || definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) return null;
    try {
      String className = definition.getBeanClassName();
      Class<?> type =
          definition.hasBeanClass()
              ? definition.getBeanClass()
              : className == null ? null : container.settings().load(className);
      if (type == null || !isConfiguration(type)) return null;
      names.putIfAbsent(type, entry.name);
      return type;
    } catch (ClassNotFoundException | LinkageError e) {
      return null; // Making the bean will report it.
    }
  }

  private boolean isConfiguration(Class<?> type) {
    return KnownAnnotation.find(
                annotationsOn(type), "Component", "ComponentScan", "Import", "ImportResource")
            != null
        || !BeanMethods.of(type, container, bridge == null).isEmpty();
  }

  private List<KnownAnnotation> annotationsOn(Class<?> type) {
    List<KnownAnnotation> all = KnownAnnotation.on(type);
    return bridge == null
        ? all
        : all.stream().filter(annotation -> !annotation.isSprings()).toList();
  }

  private void follow(Class<?> type) {
    if (!visited.add(type) || !Components.isActive(type, environment)) return;
    for (Class<?> level = type;
        level != null && !Classes.isJdk(level);
        level = level.getSuperclass()) {
      List<KnownAnnotation> annotations = annotationsOn(level);
      if (KnownAnnotation.find(annotations, "Component") != null) followMembers(level);
      for (KnownAnnotation source : KnownAnnotation.all(annotations, "PropertySource"))
        addProperties(source, level);
      for (KnownAnnotation scan : KnownAnnotation.all(annotations, "ComponentScan"))
        scan(scan, level);
      // A class's own imports come after those of its composed annotations, so that their beans
      // win.
      List<KnownAnnotation> allImports = KnownAnnotation.all(annotations, "Import");
      allImports.sort(Comparator.comparing(imports -> imports.via() == null));
      for (KnownAnnotation imports : allImports) {
        KnownAnnotation enabler = imports.via();
        if (enabler != null
            && container.extensions().stream()
                .anyMatch(extension -> extension.enable(enabler.instance()))) continue;
        for (Object imported : imports.list(Object.class, "value"))
          followImport((Class<?>) imported, level);
      }
    }
    followed.add(type);
  }

  private void followMembers(Class<?> type) {
    SortedMap<String, Class<?>> byName = new TreeMap<>();
    for (Class<?> member : type.getDeclaredClasses()) {
      if (!Modifier.isAbstract(member.getModifiers()) && isConfiguration(member))
        byName.put(member.getName(), member);
    }
    for (Class<?> member : byName.values()) follow(member);
  }

  private void followImport(Class<?> imported, Class<?> by) {
    for (Class<?> supertype : Classes.hierarchy(imported)) {
      if (supertype.getName().startsWith("org.springframework.context.annotation.Import"))
        throw KnownAnnotation.unsupported(
            "importing " + imported.getName() + ", an " + supertype.getSimpleName() + ",",
            by.getName());
    }
    follow(imported);
  }

  private void addProperties(KnownAnnotation annotation, Class<?> by) {
    annotation.refuse(by.getName(), "factory");
    MutablePropertySources sources = ((ConfigurableEnvironment) environment).getPropertySources();
    for (String location : annotation.list(String.class, "value")) {
      try {
        for (Resource file :
            new PathMatchingResourcePatternResolver(container.conversions().resources())
                .getResources(environment.resolveRequiredPlaceholders(location))) {
          PropertiesFile read =
              PropertiesFile.read(
                  file, annotation.text("encoding").isEmpty() ? null : annotation.text("encoding"));
          read.warn("@PropertySource(encoding)");
          add(
              annotation.text("name").isEmpty() ? file.getDescription() : annotation.text("name"),
              read.properties(),
              sources);
        }
      } catch (IOException | Placeholders.Failure e) {
        boolean absent = e instanceof FileNotFoundException || e instanceof Placeholders.Failure;
        if (!absent || !annotation.flag("ignoreResourceNotFound", false))
          throw new Fault(
              Fault.Kind.DEFINITION,
              "unreadable",
              by.getName() + ": cannot read the properties '" + location + "': " + e.getMessage(),
              null,
              e);
        container.diagnostics().origins().addAbsent(List.of(location));
      }
    }
  }

  /** A later file outranks an earlier one, and the system outranks both. */
  private void add(String name, Properties properties, MutablePropertySources sources) {
    PropertySource<?> earlier = sources.get(name);
    if (earlier != null
        && earlier.getSource() instanceof Properties merged
        && merged != System.getProperties()) {
      merged.putAll(properties);
      return;
    }
    if (latestProperties == null) sources.addLast(new PropertiesPropertySource(name, properties));
    else sources.addBefore(latestProperties, new PropertiesPropertySource(name, properties));
    latestProperties = name;
  }

  private void scan(KnownAnnotation annotation, Class<?> by) {
    annotation.refuse(by.getName(), "nameGenerator", "scopeResolver", "scopedProxy");
    Scan scan = new Scan(registry, container.conversions().resources(), environment);
    scan.defaultFilters = annotation.flag("useDefaultFilters", true);
    scan.pattern = annotation.text("resourcePattern");
    scan.defaults =
        (name, definition) -> definition.setLazyInit(annotation.flag("lazyInit", false));
    addFilters(annotation.list(Annotation.class, "includeFilters"), scan.includes, by);
    addFilters(annotation.list(Annotation.class, "excludeFilters"), scan.excludes, by);
    scan.excludes.add(new Scan.Filter("regex", Pattern.quote(by.getName())));
    List<String> packages = new ArrayList<>(annotation.list(String.class, "value", "basePackages"));
    for (Object member : annotation.list(Object.class, "basePackageClasses"))
      packages.add(((Class<?>) member).getPackageName());
    if (packages.isEmpty()) packages.add(by.getPackageName());
    if (packages.contains(""))
      throw KnownAnnotation.unsupported(
          "scanning the unnamed package, which would read the whole class path,", by.getName());
    List<Class<?>> found =
        scan.run(packages).stream()
            .map(name -> configurationOf(requireNonNull(container.definitions().entry(name))))
            .filter(Objects::nonNull)
            .<Class<?>>map(Objects::requireNonNull)
            .toList();
    found.forEach(this::follow);
  }

  private static void addFilters(List<Annotation> filters, List<Scan.Filter> to, Class<?> by) {
    for (Annotation instance : filters) {
      KnownAnnotation filter = new KnownAnnotation(instance, "Filter", null);
      String type =
          Map.of("ANNOTATION", "annotation", "ASSIGNABLE_TYPE", "assignable", "REGEX", "regex")
              .get(filter.text("type"));
      if (type == null)
        throw KnownAnnotation.unsupported("a filter of type " + filter.text("type"), by.getName());
      for (Object selected : filter.list(Object.class, "value", "classes", "pattern"))
        to.add(
            new Scan.Filter(
                type, selected instanceof Class<?> named ? named.getName() : selected.toString()));
    }
  }

  private void register(Class<?> type) {
    String name = names.get(type);
    if (name == null) {
      name = Components.nameOf(type, true);
      RootBeanDefinition imported = new RootBeanDefinition(type);
      Components.shape(imported, type);
      ScopedProxyDefinitions.register(registry, name, imported, container.settings().classLoader());
      name = ScopedProxyDefinitions.behind(registry, name);
      names.put(type, name);
    }
    new BeanMethods(container, registry, type, name).register(bridge == null);
    for (Class<?> level : AnnotatedMembers.levels(type)) {
      for (KnownAnnotation imports : KnownAnnotation.all(annotationsOn(level), "ImportResource"))
        importFiles(imports, level);
    }
  }

  /** The reader is in another module, which this one must not need. */
  private void importFiles(KnownAnnotation annotation, Class<?> by) {
    annotation.refuse(by.getName(), "reader");
    Class<?> type =
        Classes.find(
            "dev.beanpole.xml.XmlBeanDefinitionReader", Configurations.class.getClassLoader());
    if (type == null)
      throw KnownAnnotation.unsupported("@ImportResource without container-xml", by.getName());
    try {
      Object reader = type.getConstructor(BeanDefinitionRegistry.class).newInstance(registry);
      type.getMethod("setEnvironment", Environment.class).invoke(reader, environment);
      type.getMethod("setResourceLoader", ResourceLoader.class)
          .invoke(reader, container.conversions().resources());
      for (String location : annotation.list(String.class, "value", "locations"))
        Members.call(
            type.getMethod("loadBeanDefinitions", String.class),
            reader,
            environment.resolveRequiredPlaceholders(location));
    } catch (BeansException e) {
      throw e;
    } catch (Throwable e) {
      throw new Fault(
          Fault.Kind.DEFINITION,
          "unreadable",
          by.getName() + ": cannot import its bean files: " + e.getMessage(),
          null,
          e);
    }
  }
}

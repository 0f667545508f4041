package dev.beanpole.check.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.annotation.AutowiredAnnotationBeanPostProcessor;
import dev.beanpole.annotation.CommonAnnotationBeanPostProcessor;
import dev.beanpole.annotation.ConfigurationClassPostProcessor;
import dev.beanpole.annotation.CustomAutowireConfigurer;
import dev.beanpole.annotation.RequiredAnnotationBeanPostProcessor;
import dev.beanpole.config.CustomEditorConfigurer;
import dev.beanpole.config.CustomScopeConfigurer;
import dev.beanpole.config.ListFactoryBean;
import dev.beanpole.config.MapFactoryBean;
import dev.beanpole.config.PropertiesFactoryBean;
import dev.beanpole.config.PropertyOverrideConfigurer;
import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.config.PropertySourcesPlaceholderConfigurer;
import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.context.internal.startup.ContextSetup;
import dev.beanpole.context.internal.startup.DeclaredProcessors;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.PropertyValues;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Inert;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.ResourceLoader;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A context that goes as far as it can without the user's code: it applies our own processors. */
final class DryRun implements Inspection {
  private static final Set<Class<?>> HARMLESS =
      Set.of(
          PropertyPlaceholderConfigurer.class,
          PropertySourcesPlaceholderConfigurer.class,
          PropertyOverrideConfigurer.class,
          CustomEditorConfigurer.class,
          PropertiesFactoryBean.class,
          ListFactoryBean.class,
          MapFactoryBean.class,
          Properties.class,
          ClassPathResource.class,
          FileSystemResource.class,
          ConfigurationClassPostProcessor.class,
          CustomAutowireConfigurer.class,
          RequiredAnnotationBeanPostProcessor.class,
          AutowiredAnnotationBeanPostProcessor.class,
          CommonAnnotationBeanPostProcessor.class);

  final DefaultListableBeanFactory factory;
  final Container container;
  final Findings findings;
  final boolean classes;
  final Set<String> scopes =
      new HashSet<>(List.of("", BeanDefinition.SCOPE_SINGLETON, BeanDefinition.SCOPE_PROTOTYPE));

  /** Where the elements start that could be read only in part. */
  final Set<Object> damaged = new HashSet<>();

  /** The names that unreadable elements may have been meant to define. */
  final Set<String> lostNames = new HashSet<>();

  /** The prototypes that can be made only with a caller's arguments, each with its problem. */
  final Map<String, Problem> needArguments = new LinkedHashMap<>();

  /** Whether a post-processor of the user's may replace beans. */
  boolean replacesBeans;

  final Set<Analysis.Edge> edges = new LinkedHashSet<>();

  private final DryExpressions expressions;
  private final Map<String, List<String>> suggestions = new HashMap<>();

  // The types that factories declare for their results, and the revision that they were listed at.
  private Set<Class<?>> declaredResults = Set.of();
  private int listedAt = -1;

  DryRun(ResourceLoader resources, ConfigurableEnvironment environment, boolean classes) {
    this.classes = classes;
    this.findings = new Findings(classes);
    // Refreshed while it is empty, the context has all that it offers to beans.
    GenericApplicationContext context = new GenericApplicationContext();
    context.setResourceLoader(resources);
    context.setEnvironment(environment);
    context.refresh();
    factory = context.getDefaultListableBeanFactory();
    if (!classes) factory.setBeanClassLoader(DryRun.class.getClassLoader());
    container = Container.of(factory);
    expressions = new DryExpressions(requireNonNull(container.settings().expressions()), findings);
    container.settings().setExpressions(expressions);
    container.settings().clearValueResolvers();
    container.conversions().makeDry();
    container.diagnostics().setInspection(this);
    new WebStandins(this)
        .add(Objects.requireNonNullElse(resources.getClassLoader(), Classes.defaultLoader()));
  }

  void applyProcessors() {
    if (classes) container.plugins().discover();
    if (container.plugins().bridge() != null)
      open(Gap.ANNOTATIONS, "Spring's processors are not run");
    for (Entry entry : container.definitions().all()) guessByName(entry);
    DeclaredProcessors declared = new DeclaredProcessors(factory);
    declared.processFactory(List.of());
    declared.addBeanProcessors();
    if (factory.containsBean("conversionService"))
      open(Gap.CONVERSIONS, "a conversion service has a say");
    expressions.warns = !factory.hasEmbeddedValueResolver() && !findings.isOpen(Gap.PLACEHOLDERS);
    if (expressions.warns || findings.isOpen(Gap.PLACEHOLDERS))
      Collections.addAll(expressions.openPrefixes, "${", "$<");
    for (Entry entry :
        findings.isOpen(Gap.PLACEHOLDERS) ? container.definitions().all() : List.<Entry>of()) {
      Object prefix = entry.definition.getPropertyValues().get("placeholderPrefix");
      if (prefix != null) expressions.openPrefixes.add(prefix.toString());
    }
    ContextSetup.resolveFromEnvironment(factory, container.settings().environment());
    container.settings().changed();
  }

  /** Of a class that is absent or written for Spring, only the name tells what it would add. */
  private void guessByName(Entry entry) {
    String name = entry.definition.getBeanClassName();
    Class<?> type = typeOf(entry.name);
    if (name == null
        || (type != null
            && Classes.hierarchy(type).stream()
                .noneMatch(
                    level -> level.getName().matches("org.springframework.*FactoryPostProcessor"))))
      return;
    String reason = "the class of '" + entry.name + "' may add to the configuration";
    if (name.matches(".*(Placeholder|PlaceHolder|Propert[a-z]+Configurer).*"))
      open(Gap.PLACEHOLDERS, reason);
    else if (name.matches(
            ".*(ScannerConfigurer|(Factory|Registry)PostProcessor|Config|Configuration)")
        && (type != null || !name.matches(".*Config(uration)?") || hasConfigurationProcessor()))
      open(Gap.NAMES, reason);
  }

  private boolean hasConfigurationProcessor() {
    return !container
        .queries()
        .namesFor(ConfigurationClassPostProcessor.class, true, false)
        .isEmpty();
  }

  /** Returns the class of the object that a definition makes, or null if that is not known. */
  @Nullable Class<?> typeOf(String name) {
    try {
      Type type = container.oracle().ownType(name);
      return type == null ? null : Types.raw(type);
    } catch (Fault | BeansException | LinkageError | TypeNotPresentException e) {
      return null; // The bean's own check reports it.
    }
  }

  @Override
  public @Nullable Object processor(String name) {
    Entry entry =
        requireNonNull(container.definitions().entry(container.definitions().canonical(name)));
    try {
      if (!damaged.contains(entry.definition.getSource())) return factory.getBean(name);
    } catch (BeansException e) {
      // It is the user's, or has a fault that its own check reports.
    }
    Class<?> type = Objects.requireNonNullElse(typeOf(entry.name), Object.class);
    String reason = "the post-processor '" + name + "' is not run";
    findings.notChecked(reason, entry.definition.getSource());
    if (PropertyPlaceholderConfigurer.class.getSuperclass().isAssignableFrom(type)
        || StockParents.stockParentOf(type) != null) open(Gap.PLACEHOLDERS, reason);
    else if (CustomEditorConfigurer.class.isAssignableFrom(type)) open(Gap.CONVERSIONS, reason);
    else if (type == CustomScopeConfigurer.class) addScopes(entry, reason);
    else if (!container.plugins().isEither(BeanFactoryPostProcessor.class, type))
      replacesBeans = true;
    else if (!PropertyOverrideConfigurer.class.isAssignableFrom(type))
      EnumSet.range(Gap.NAMES, Gap.SCOPES).forEach(gap -> open(gap, reason));
    return null;
  }

  private void addScopes(Entry configurer, String reason) {
    if (configurer.definition.getPropertyValues().get("scopes") instanceof Map<?, ?> map)
      map.keySet().forEach(key -> scopes.add(String.valueOf(key)));
    else open(Gap.SCOPES, reason);
  }

  @Override
  public boolean mayMake(AbstractBeanDefinition definition, @Nullable Class<?> type) {
    PropertyValues properties = definition.getPropertyValues();
    return type != null
        && (HARMLESS.contains(type) || Inert.class.isAssignableFrom(type))
        && definition.getFactoryMethodName() == null
        && !properties.contains("targetListClass")
        && !properties.contains("targetMapClass");
  }

  @Override
  public boolean couldAppear(Class<?> wanted) {
    int revision = container.settings().planRevision();
    if (listedAt != revision) declaredResults = listDeclaredResults();
    listedAt = revision;
    return declaredResults.stream()
        .anyMatch(type -> type != wanted && type.isAssignableFrom(wanted));
  }

  private Set<Class<?>> listDeclaredResults() {
    Set<Class<?>> results = new HashSet<>();
    for (Entry entry : container.definitions().all()) {
      Class<?> own = entry.definition.isAbstract() ? null : typeOf(entry.name);
      if (own == null
          || (!container.oracle().isFactory(own)
              && container.definitions().requireMerged(entry).getFactoryMethodName() == null))
        continue;
      Type type = container.oracle().typeOf(entry.name, false);
      results.add(
          type == null || container.plugins().hasSeveralProducts(own)
              ? Object.class
              : Types.raw(type));
    }
    return results;
  }

  @Override
  public List<String> suggest(String key, Supplier<List<String>> search) {
    return suggestions.size() < Problems.MOST
        ? suggestions.computeIfAbsent(key, unused -> search.get())
        : suggestions.getOrDefault(key, List.of());
  }

  @Override
  public void report(Problem problem) {
    findings.add(problem);
  }

  @Override
  public void open(Gap gap, String reason) {
    findings.open(gap, reason);
  }

  @Override
  public void unresolved(String text) {
    expressions.failed.add(text);
  }

  @Override
  public void link(String from, String to, String label, @Nullable Object source) {
    edges.add(
        new Analysis.Edge(
            from, to, Analysis.Timing.NOT_TO_MAKE_IT, label, Problems.location(source)));
  }
}

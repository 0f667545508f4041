package dev.beanpole.check.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis.Edge;
import dev.beanpole.check.internal.Analysis.Timing;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.internal.Origin;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.io.ResourceLoader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One check of one configuration. The caller fills {@link #factory}, and then asks. */
public final class Checker {
  private static final int LONGEST_CYCLE_SHOWN = 40;

  private final DryRun dryRun;
  private final Container container;
  private final Findings findings;
  private final Set<Edge> edges;
  private final Set<String> inReportedCycle = new HashSet<>();

  /** Without classes, only what the definitions themselves tell is checked. */
  public Checker(ResourceLoader resources, ConfigurableEnvironment environment, boolean classes) {
    this.dryRun = new DryRun(resources, environment, classes);
    this.container = dryRun.container;
    this.findings = dryRun.findings;
    this.edges = dryRun.edges;
  }

  public DefaultListableBeanFactory factory() {
    return dryRun.factory;
  }

  /** Takes a problem that reading found. */
  public void add(Problem problem) {
    findings.addCertain(problem);
  }

  /** Notes an element that was read only in part, and the names that it may have defined. */
  public void damaged(SourceLocation element, Collection<String> names) {
    dryRun.damaged.add(element);
    dryRun.lostNames.addAll(names);
  }

  public void notChecked(String message, SourceLocation at) {
    findings.notChecked(message, at);
  }

  /** Notes that a part of the configuration was not read. */
  public void open(Inspection.Gap gap, String reason) {
    findings.open(gap, reason);
  }

  /** Only applies our own post-processors, and returns the problems so far. */
  public List<Problem> resolve() {
    dryRun.applyProcessors();
    return container
        .diagnostics()
        .redactor()
        .mask(Stream.concat(findings.problems().stream(), findings.notChecked().stream()).toList());
  }

  public Analysis analyse() {
    List<String> stock = new StockParents(dryRun).register();
    dryRun.applyProcessors();
    stock.forEach(container.registrar()::remove);
    List<Entry> entries = container.definitions().all();
    Map<Boolean, List<Entry>> tellsType =
        entries.stream()
            .collect(
                Collectors.partitioningBy(
                    entry -> StockBeans.tellsType(dryRun.typeOf(entry.name))));
    for (Entry entry : requireNonNull(tellsType.get(true))) {
      Class<?> product = Standin.classOf(check(entry));
      if (product != Object.class)
        entry.definition.setAttribute(TypeOracle.STATED_PRODUCT, product);
    }
    container.settings().dropPlans();
    requireNonNull(tellsType.get(false)).forEach(this::check);
    findings.about(null, false);
    if (dryRun.classes) container.extensions().forEach(extension -> extension.check(dryRun));
    List<Edge> needed =
        edges.stream().filter(edge -> edge.timing() != Timing.NOT_TO_MAKE_IT).toList();
    reportCycles(
        needed.stream().filter(edge -> edge.timing() == Timing.BEFORE_IT_EXISTS).toList(),
        "none can be made before the next");
    reportCycles(
        needed.stream().filter(edge -> !merged(edge.from()).isSingleton()).toList(),
        "each needs a new instance of the next");
    WebStandins.warnOfCaptives(needed, this::scopeOf, findings);
    Set<String> referred = needed.stream().map(Edge::to).collect(Collectors.toSet());
    dryRun.needArguments.forEach(
        (name, problem) -> {
          findings.about(name, dryRun.damaged.contains(problem.location()));
          findings.add(
              referred.contains(name)
                  ? problem
                  : Problems.warning(
                      problem.code(),
                      problem.message(),
                      problem.location(),
                      List.of("only getBean with arguments can make it")));
        });
    List<Problem> problems = findings.problems();
    Set<Edge> cyclic =
        Cycles.groups(needed).stream().flatMap(List::stream).collect(Collectors.toSet());
    return new Analysis(
            problems,
            findings.notChecked(),
            describe(entries, problems),
            List.copyOf(edges),
            cyclic)
        .masked(container.diagnostics().redactor());
  }

  private Standin check(Entry entry) {
    AbstractBeanDefinition definition = entry.definition;
    String parent = definition.getParentName();
    if (parent != null && !container.diagnostics().origins().isExternal(parent))
      edges.add(
          new Edge(
              entry.name,
              container.definitions().canonical(parent),
              Timing.NOT_TO_MAKE_IT,
              "parent",
              Problems.location(definition.getSource())));
    if (definition.isAbstract()) return Standin.UNKNOWN;
    // What was made for a configurer has worked, whatever that then did to its definition.
    findings.about(
        entry.name,
        dryRun.damaged.contains(definition.getSource())
            || container.store().get(entry.name) != null);
    return new DependencyWalker(dryRun, entry.name, edges)
        .check(entry.name, "bean '" + entry.name + "'", definition);
  }

  private AbstractBeanDefinition merged(String name) {
    Entry entry = requireNonNull(container.definitions().entry(name));
    try {
      return container.definitions().merged(entry);
    } catch (Fault e) {
      return entry.definition;
    }
  }

  private String scopeOf(String name) {
    if (container.definitions().entry(name) == null) return "";
    AbstractBeanDefinition definition = merged(name);
    return definition.isSingleton()
        ? BeanDefinition.SCOPE_SINGLETON
        : String.valueOf(definition.getScope());
  }

  private void reportCycles(List<Edge> among, String why) {
    for (List<Edge> group : Cycles.groups(among)) {
      List<Edge> cycle = Cycles.shortest(group);
      if (!inReportedCycle.addAll(cycle.stream().map(Edge::from).toList())) continue;
      List<String> notes = new ArrayList<>();
      for (Edge edge : cycle.subList(0, Math.min(LONGEST_CYCLE_SHOWN, cycle.size())))
        notes.add(
            "'"
                + edge.from()
                + "' needs '"
                + edge.to()
                + "' ("
                + Problems.place(edge.location())
                + ", "
                + edge.label()
                + ")");
      if (cycle.size() > notes.size())
        notes.add("... " + (cycle.size() - notes.size()) + " more ...");
      String first = cycle.get(0).from();
      findings.about(first, false);
      findings.add(
          Problems.error(
              "cycle",
              "bean '" + first + "' is in a cycle, and " + why,
              merged(first).getSource(),
              notes));
    }
  }

  private List<Analysis.Bean> describe(List<Entry> entries, List<Problem> problems) {
    NavigableMap<SourceLocation, String> starts = new TreeMap<>(Findings.ORDER);
    for (Entry entry : entries) {
      if (entry.definition.getSource() instanceof SourceLocation at) starts.put(at, entry.name);
    }
    // What was found before the beans' turn goes to the bean that starts last before it.
    for (Object element : dryRun.damaged) starts.putIfAbsent((SourceLocation) element, "");
    Map<String, List<Problem>> byBean = new HashMap<>();
    for (Problem problem : problems) {
      SourceLocation at = problem.location();
      Map.Entry<SourceLocation, String> start =
          at == null || problem.code().matches("unreadable|malformed-xml")
              ? null
              : starts.floorEntry(at);
      String bean = findings.beanOf(problem);
      if (bean == null && at != null && start != null && start.getKey().file().equals(at.file()))
        bean = start.getValue();
      if (bean != null) byBean.computeIfAbsent(bean, unused -> new ArrayList<>()).add(problem);
    }
    return entries.stream()
        .filter(entry -> !entry.name.matches("org.springframework.context.*\\.internal.*"))
        .map(entry -> describe(entry, byBean.getOrDefault(entry.name, List.of())))
        .toList();
  }

  private Analysis.Bean describe(Entry entry, List<Problem> problems) {
    AbstractBeanDefinition definition = merged(entry.name);
    String owner =
        definition.getFactoryBeanName() != null
            ? definition.getFactoryBeanName()
            : definition.getBeanClassName();
    String type =
        owner == null
            ? ""
            : shown(owner)
                + (definition.getFactoryMethodName() == null
                    ? ""
                    : "." + shown(definition.getFactoryMethodName()) + "()");
    List<String> traits = new ArrayList<>();
    if (definition.isAbstract()) traits.add("abstract");
    if (!definition.isSingleton()) traits.add(shown(String.valueOf(definition.getScope())));
    if (definition.isLazyInit()) traits.add("lazy");
    return new Analysis.Bean(
        entry.name,
        container.definitions().aliasesOf(entry.name),
        type,
        traits,
        Problems.location(entry.definition.getSource()),
        problems);
  }

  /** What came from outside is shown as it was written. */
  private String shown(String text) {
    Origin origin = container.diagnostics().origins().of(text);
    return origin == null || origin.parts().isEmpty() ? text : origin.written();
  }
}

package dev.beanpole.xml.internal.check;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Checker;
import dev.beanpole.definition.PropertiesBeanDefinitionReader;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.Environment;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Inspection.Gap;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.xml.internal.namespace.AllNamespaces;
import dev.beanpole.xml.internal.read.Load;
import dev.beanpole.xml.internal.read.LoadReport;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Loads files into a checker, and tells it what is missing from them. */
public final class CheckedFiles {
  /** The codes that mean that a file, or the rest of one, was not read. */
  private static final Set<String> LOST_FILE =
      Set.of(
          "unreadable",
          "encoding",
          "malformed-xml",
          "external-entity",
          "limit",
          "unresolved-placeholder");

  /**
   * A resource loader that knows better names for files than their own, such as those of their
   * sources.
   */
  public interface Naming {
    String nameOf(Resource file);
  }

  public final Checker checker;
  public final LoadReport report;

  public CheckedFiles(
      List<String> locations,
      ResourceLoader resources,
      ConfigurableEnvironment environment,
      boolean classes,
      boolean forSpring) {
    checker = new Checker(resources, environment, classes);
    Load load =
        new Load(
            checker.factory(),
            Container.of(checker.factory()),
            true,
            new CheckOptions(resources, environment, classes, forSpring));
    locations.stream().filter(location -> !isProperties(location)).forEach(load::read);
    report = load.salvage();
    locations.stream()
        .filter(CheckedFiles::isProperties)
        .forEach(location -> readProperties(location, resources));
    report.errors().forEach(checker::add);
    report.warnings().forEach(checker::add);
    if (report.stopped())
      checker.add(Problems.error("too-many-problems", "reading stopped early", null));
    if (report.stopped()
        || report.errors().stream().anyMatch(problem -> LOST_FILE.contains(problem.code())))
      lose("a file could not be read", Gap.NAMES, Gap.PLACEHOLDERS);
    report.damaged().forEach(this::noteDamage);
    for (Node node : report.skipped()) {
      checker.notChecked(
          node.tag() + (classes ? " has no handler here that a check could run" : " needs classes"),
          node.location);
      lose(node.tag() + " is passed over", Gap.NAMES, Gap.PLACEHOLDERS);
    }
  }

  /** Such files are read after the XML files. */
  public static boolean isProperties(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".properties");
  }

  private void readProperties(String location, ResourceLoader resources) {
    PropertiesBeanDefinitionReader reader = new PropertiesBeanDefinitionReader(checker.factory());
    reader.setResourceLoader(resources);
    try {
      reader.loadBeanDefinitions(location);
    } catch (BeansException e) {
      e.getProblems().forEach(checker::add);
      lose("a file could not be read", Gap.NAMES, Gap.PLACEHOLDERS);
    }
  }

  private void noteDamage(Node node) {
    Set<String> names = new HashSet<>();
    if (!node.is("import") && !(node.is("bean") && node.get("id") != null)) {
      for (Node.Attribute attribute : node.attributes()) {
        if (attribute.namespace().isEmpty()
            && !attribute.name().matches(".*ref|parent|depends-on|factory-bean"))
          names.addAll(Strings.tokens(attribute.value(), ",; "));
      }
      for (Node child : node.children()) {
        if (child.get("id") != null) names.add(requireNonNull(child.get("id")));
      }
    }
    checker.damaged(node.location, names);
    String reason = node.tag() + " could not be read";
    boolean brokenImport = node.is("import") != (node.get("resource") != null);
    if (brokenImport || node.get("base-package") != null) lose(reason, Gap.NAMES);
    if (brokenImport || node.name.contains("placeholder")) lose(reason, Gap.PLACEHOLDERS);
  }

  private void lose(String reason, Gap... gaps) {
    for (Gap gap : gaps) checker.open(gap, reason);
  }

  private record CheckOptions(
      ResourceLoader resourceLoader, Environment environment, boolean classes, boolean forSpring)
      implements Options {
    @Override
    public Namespaces namespaces() {
      return new AllNamespaces(this);
    }

    @Override
    public String nameOf(Resource file) {
      return resourceLoader instanceof Naming naming
          ? naming.nameOf(file)
          : Options.super.nameOf(file);
    }

    @Override
    public boolean runsCode() {
      return false;
    }
  }
}

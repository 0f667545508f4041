package dev.beanpole.xml.internal.read;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.error.BeanDefinitionOverrideException;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.Resource;
import dev.beanpole.xml.internal.syntax.Budget;
import dev.beanpole.xml.internal.syntax.Document;
import dev.beanpole.xml.internal.syntax.Elements;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call to a reader: some files with their imports, applied to the registry all or not at all.
 */
public final class Load {
  private static final List<String> BEANS =
      List.of(
          "profile",
          "default-lazy-init",
          "default-merge",
          "default-autowire",
          "default-autowire-candidates",
          "default-init-method",
          "default-destroy-method",
          "default-dependency-check");
  private static final List<String> CHILDREN =
      List.of("bean", "alias", "import", "beans", "description");

  public final Options options;
  final Checks checks = new Checks();
  final StagedRegistry registry;

  private final BeanDefinitionRegistry target;
  private final Budget budget = new Budget();
  private final Imports imports = new Imports(this);
  private @Nullable Namespaces namespaces;
  private @Nullable Throwable cause;
  private @Nullable String overridden;

  /**
   * The container is the target's, if it has one. With {@code direct}, definitions go straight
   * there.
   */
  public Load(
      BeanDefinitionRegistry target,
      @Nullable Container container,
      boolean direct,
      Options options) {
    this.target = target;
    this.options = options;
    this.registry = new StagedRegistry(target, container, checks);
    if (!direct) registry.markExposed();
  }

  /** Reads a location or a pattern. */
  public void read(String location) {
    imports.readAll(location, "'" + Secrets.maskText(location) + "'", null);
  }

  public void read(EncodedResource resource) {
    imports.read(resource, null, null);
  }

  /** Applies what was read, and returns by how many the definitions have grown. */
  public int commit() {
    if (!checks.problems.isEmpty()) {
      List<Problem> problems =
          new ArrayList<>(
              checks.problems.subList(0, Math.min(Problems.MOST, checks.problems.size())));
      if (checks.isFull())
        problems.add(
            Problems.error(
                "too-many-problems", "reading stopped after " + Problems.MOST + " problems", null));
      throw overridden != null
          ? new BeanDefinitionOverrideException(overridden, problems)
          : new BeanDefinitionStoreException(null, problems, cause);
    }
    int before = target.getBeanDefinitionCount();
    registry.commit();
    return target.getBeanDefinitionCount() - before;
  }

  /** Applies what could be read, whatever else was wrong, and returns the rest of the story. */
  public LoadReport salvage() {
    registry.commit();
    return new LoadReport(
        checks.problems, checks.warnings, checks.damaged, checks.skipped, isOver());
  }

  void overrideRefused(BeanDefinitionOverrideException refusal) {
    if (checks.problems.isEmpty()) overridden = refusal.getBeanName();
    checks.problems.addAll(refusal.getProblems());
  }

  /** Keeps the first exception behind a problem as the cause. */
  public void causedBy(Throwable thrown) {
    if (cause == null) cause = thrown;
  }

  Namespaces namespaces() {
    if (namespaces == null) namespaces = options.namespaces();
    return namespaces;
  }

  boolean isOver() {
    return checks.isFull() || budget.isSpent();
  }

  /** Reads one document. Nested sections are kept on a stack, so only imports recurse. */
  void parse(Document document, Resource resource) {
    try {
      parse(document, resource, new Elements(document, budget));
    } finally {
      Elements.forgetBuffers();
    }
  }

  private void parse(Document document, Resource resource, Elements elements) {
    Node root = requireNonNull(elements.next(null, checks.problems));
    Deque<Section> open = new ArrayDeque<>();
    SpringRefusals refusals =
        options.forSpring() ? new SpringRefusals(document, root, checks) : null;
    if (refusals != null) refusals.checkDocument();
    int warned = checks.warnings.size();
    if (root.is("beans")) enter(root, Defaults.NONE, resource, elements, open);
    else readRoot(root, resource, elements);
    while (!open.isEmpty() && !isOver()) {
      Section section = open.element();
      Node node = elements.next(section.node, checks.problems);
      if (node == null) {
        open.pop();
      } else if (node.is("beans")) {
        enter(node, section.defaults(), resource, elements, open);
      } else {
        elements.readContent(node);
        int known = checks.count();
        readTopLevel(node, section);
        if (checks.count() > known) checks.damaged.add(node);
      }
    }
    if (!isOver()) elements.next(null, checks.problems);
    if (refusals != null) refusals.refuseLegacyForms(warned);
  }

  private void readRoot(Node root, Resource resource, Elements elements) {
    elements.readContent(root);
    if (root.isCore())
      checks.error(
          "unknown-element",
          "the root element must be <beans>, not " + root.tag(),
          root.location,
          Spelling.suggest(root.name, List.of("beans")));
    else if (root.name.equals("beans"))
      checks.error(
          "unknown-namespace",
          "<beans> is in the namespace '" + root.namespace + "'",
          root.location,
          List.of("write xmlns=\"" + Node.BEANS + "\", or no namespace"));
    else namespaces().topLevel(root, new Section(this, resource, root, root, Defaults.NONE));
  }

  private void enter(
      Node beans, Defaults outer, Resource resource, Elements elements, Deque<Section> open) {
    checks.attributes(beans, BEANS, true);
    Defaults defaults = outer.within(beans, checks);
    if (isActive(beans)) {
      open.push(
          new Section(
              this, resource, open.isEmpty() ? beans : open.getLast().node, beans, defaults));
    } else {
      elements.readContent(beans);
      checkInactive(beans, defaults, resource);
    }
  }

  /**
   * A typo is a fault under any profile, so an inactive section is read into a scratch registry.
   */
  private void checkInactive(Node beans, Defaults defaults, Resource resource) {
    Load scratch =
        new Load(new DefaultListableBeanFactory(), null, false, new InactiveOptions(options));
    scratch.readInactive(beans, defaults, resource);
    for (Problem problem : scratch.checks.problems) {
      if (problem.code().startsWith("unknown-")) checks.problems.add(problem);
    }
  }

  private void readInactive(Node beans, Defaults defaults, Resource resource) {
    Section section = new Section(this, resource, beans, beans, defaults);
    for (Node node : beans.children()) {
      if (node.is("import")) {
        checks.leaf(node, Imports.ATTRIBUTES);
      } else if (node.is("beans")) {
        checks.attributes(node, BEANS, true);
        readInactive(node, defaults, resource);
      } else {
        readTopLevel(node, section);
      }
    }
  }

  private boolean isActive(Node beans) {
    String profile = beans.get("profile");
    if (profile == null) return true;
    try {
      // A space separates names, except in an expression, where it is only layout.
      boolean expression = profile.contains("&") || profile.contains("|") || profile.contains("(");
      return options
          .environment()
          .matchesProfiles(Strings.array(Strings.tokens(profile, expression ? ",;" : ",; \t\n")));
    } catch (IllegalArgumentException e) {
      checks.error("bad-value", String.valueOf(e.getMessage()), beans.locate("profile"));
      return false;
    }
  }

  private void readTopLevel(Node node, Section section) {
    if (node.is("bean")) section.register(new BeanParser(section, node).parse(null), node);
    else readOther(node, section);
  }

  private void readOther(Node node, Section section) {
    if (!node.isCore()) {
      namespaces().topLevel(node, section);
      return;
    }
    switch (node.name) {
      case "import" -> imports.follow(node, section.resource());
      case "alias" -> {
        checks.leaf(node, List.of("name", "alias"));
        String name = checks.required(node, "name");
        String alias = checks.required(node, "alias");
        if (name != null && alias != null) section.alias(name, alias, node);
      }
      case "description" -> checks.text(node, List.of());
      default -> checks.misplaced(node, section.node, CHILDREN);
    }
  }
}

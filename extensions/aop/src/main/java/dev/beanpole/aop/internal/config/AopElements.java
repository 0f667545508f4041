package dev.beanpole.aop.internal.config;

import dev.beanpole.annotation.internal.ScopedProxyDefinitions;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.xml.internal.read.Checks;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code aop} namespace. */
final class AopElements implements Namespaces {
  static final String NAMESPACE = Node.SPRING + "aop";

  private static final List<String> OPTIONS = List.of("proxy-target-class", "expose-proxy");

  @Override
  public void topLevel(Node node, Section section) {
    Checks checks = section.checks();
    boolean aspects = node.name.equals("aspectj-autoproxy");
    if (!aspects && !node.name.equals("config")) {
      checks.misplaced(node, section.node, List.of("config", "aspectj-autoproxy"));
      return;
    }
    checks.element(node, OPTIONS);
    if (aspects && section.load().options.classes() && !Weaver.isPresent())
      checks.error(
          "bad-pointcut",
          node.tag() + " needs org.aspectj:aspectjweaver on the class path",
          node.location);
    BeanDefinition creator =
        ProxyCreators.require(
            section.registry(),
            aspects,
            checks.flag(node, "proxy-target-class", false),
            checks.flag(node, "expose-proxy", false),
            node.location);
    DefinitionMetadata.of(creator).addElement(node);
    if (!aspects) new ConfigElement(node, section).read();
    else if (!node.children().isEmpty())
      creator.getPropertyValues().add("includePatterns", includes(node, checks));
  }

  private static ManagedList<String> includes(Node node, Checks checks) {
    ManagedList<String> patterns = new ManagedList<>();
    for (Node child : node.children()) {
      if (!child.name.equals("include")) checks.misplaced(child, node, List.of("include"));
      checks.leaf(child, List.of("name"));
      String name = checks.required(child, "name");
      if (name != null) patterns.add(name);
    }
    return patterns;
  }

  @Override
  public @Nullable Object nested(Node node, BeanDefinition outer, Section section) {
    section.checks().error("unknown-element", node.tag() + " cannot stand here", node.location);
    return null;
  }

  @Override
  public BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section) {
    if (attribute != null || !node.name.equals("scoped-proxy")) {
      section
          .checks()
          .error(
              "unknown-element",
              (attribute != null ? "'" + attribute.written() + "'" : node.tag())
                  + " cannot stand here",
              node.location,
              Spelling.suggest(node.name, List.of("scoped-proxy")));
      return bean;
    }
    section.checks().leaf(node, List.of("proxy-target-class"));
    return new BeanDefinitionHolder(
        ScopedProxyDefinitions.hide(
            section.registry(),
            bean.getBeanName(),
            (AbstractBeanDefinition) bean.getBeanDefinition(),
            section.checks().flag(node, "proxy-target-class", true)),
        bean.getBeanName(),
        bean.getAliases());
  }
}

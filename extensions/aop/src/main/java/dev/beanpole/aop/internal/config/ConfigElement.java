package dev.beanpole.aop.internal.config;

import dev.beanpole.aop.internal.aspect.AdviceKind;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.xml.internal.read.Checks;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a definition of each pointcut, advisor and advice inside an {@code aop:config}. */
record ConfigElement(Node config, Section section) {
  private static final List<String> IN_ASPECT =
      Stream.concat(
              Stream.of("pointcut", "declare-parents"),
              Stream.of(AdviceKind.values()).map(kind -> kind.element))
          .toList();

  void read() {
    for (Node child : config.children()) {
      switch (child.namespace.equals(config.namespace) ? child.name : "") {
        case "pointcut" -> pointcut(child);
        case "advisor" -> advisor(child);
        case "aspect" -> aspect(child);
        default -> checks().misplaced(child, config, List.of("pointcut", "advisor", "aspect"));
      }
    }
  }

  private Checks checks() {
    return section.checks();
  }

  private void pointcut(Node node) {
    checks().leaf(node, List.of("id", "expression"));
    AbstractBeanDefinition definition = definition(PointcutElement.class, node);
    set(definition, "expression", checks().required(node, "expression"));
    // It is no candidate, so that it does not get in the way of the application's own pointcuts.
    definition.setAutowireCandidate(false);
    register(checks().required(node, "id"), definition, node);
  }

  private void advisor(Node node) {
    checks().leaf(node, List.of("id", "advice-ref", "pointcut", "pointcut-ref", "order"));
    register(node.get("id"), advisor(AdvisorElement.class, node, node, "advice-ref"), node);
  }

  private AbstractBeanDefinition advisor(
      Class<?> type, Node node, Node owner, String beanAttribute) {
    AbstractBeanDefinition definition = definition(type, node);
    set(definition, "bean", name(checks().required(owner, beanAttribute), owner));
    set(definition, "order", owner.get("order"));
    set(definition, "pointcut", node.get("pointcut"));
    set(definition, "pointcutRef", name(node.get("pointcut-ref"), node));
    if ((node.get("pointcut") == null) == (node.get("pointcut-ref") == null))
      checks()
          .error(
              node.get("pointcut") == null ? "missing-attribute" : "conflict",
              node.tag() + " needs either a 'pointcut' or a 'pointcut-ref'",
              node.location);
    return definition;
  }

  private void aspect(Node aspect) {
    checks().element(aspect, List.of("id", "ref", "order"));
    for (int i = 0; i < aspect.children().size(); i++) {
      Node child = aspect.children().get(i);
      if (!child.namespace.equals(aspect.namespace) || !IN_ASPECT.contains(child.name))
        checks().misplaced(child, aspect, IN_ASPECT);
      else if (child.name.equals("pointcut")) pointcut(child);
      else if (child.name.equals("declare-parents")) parents(child);
      else advice(child, aspect, i);
    }
  }

  private void advice(Node node, Node aspect, int position) {
    AdviceKind kind =
        Stream.of(AdviceKind.values())
            .filter(each -> each.element.equals(node.name))
            .findAny()
            .orElseThrow();
    String outcome =
        kind == AdviceKind.AFTER_RETURNING
            ? "returning"
            : kind == AdviceKind.AFTER_THROWING ? "throwing" : null;
    checks()
        .leaf(
            node,
            Stream.of("method", "pointcut", "pointcut-ref", "arg-names", outcome)
                .filter(Objects::nonNull)
                .toList());
    AbstractBeanDefinition definition = advisor(AdviceElement.class, node, aspect, "ref");
    set(definition, "kind", kind);
    set(definition, "position", position);
    set(definition, "method", checks().required(node, "method"));
    set(definition, "argumentNames", node.get("arg-names"));
    set(definition, "outcome", outcome == null ? null : node.get(outcome));
    register(null, definition, node);
  }

  private void parents(Node node) {
    checks()
        .leaf(
            node, List.of("types-matching", "implement-interface", "default-impl", "delegate-ref"));
    if ((node.get("default-impl") == null) == (node.get("delegate-ref") == null))
      checks()
          .error(
              "missing-attribute",
              node.tag() + " needs either a 'default-impl' or a 'delegate-ref'",
              node.location);
    AbstractBeanDefinition definition = definition(ParentsElement.class, node);
    List<@Nullable Object> arguments =
        Arrays.asList(
            checks().required(node, "implement-interface"),
            checks().required(node, "types-matching"),
            node.get("default-impl"),
            name(node.get("delegate-ref"), node),
            definition(ParentsElement.OwnFactory.class, node));
    for (int i = 0; i < arguments.size(); i++)
      definition.getConstructorArgumentValues().addIndexedArgumentValue(i, arguments.get(i));
    register(null, definition, node);
  }

  private AbstractBeanDefinition definition(Class<?> type, Node node) {
    RootBeanDefinition definition = new RootBeanDefinition(type);
    section.describe(definition, node);
    definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    definition.setSynthetic(true);
    return definition;
  }

  private static @Nullable RuntimeBeanNameReference name(@Nullable String bean, Node node) {
    RuntimeBeanNameReference reference = bean == null ? null : new RuntimeBeanNameReference(bean);
    if (reference != null) reference.setSource(node.location);
    return reference;
  }

  private static void set(
      AbstractBeanDefinition definition, String property, @Nullable Object value) {
    if (value != null) definition.getPropertyValues().add(property, value);
  }

  private void register(@Nullable String id, AbstractBeanDefinition definition, Node node) {
    DefinitionMetadata.of(definition).addElement(config);
    section.register(
        new BeanDefinitionHolder(
            definition, id != null ? id : section.registry().numbered("aop:" + node.name)),
        node);
  }
}

package dev.beanpole.xml.internal.write;

import static java.util.Objects.requireNonNull;

import dev.beanpole.annotation.internal.Components;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.registry.InnerBeans;
import dev.beanpole.xml.internal.read.Defaults;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes definitions as one document that reads back to the same. */
public final class Flattener {
  /** May replace a text, given the names of the properties, arguments and keys that it is under. */
  public interface Mask {
    Mask NONE = (text, under) -> text;

    String apply(String text, Collection<String> under);

    /** May replace any other text of the document, such as a key or a class name. */
    default String name(String text) {
      return text;
    }
  }

  /** A default method is called only if it exists, which an attribute on the bean cannot say. */
  private record Lenient(@Nullable String init, @Nullable String destroy) {
    static Lenient of(AbstractBeanDefinition d) {
      return new Lenient(
          d.isEnforceInitMethod() ? null : d.getInitMethodName(),
          d.isEnforceDestroyMethod() ? null : d.getDestroyMethodName());
    }
  }

  private final Markup xml;
  private final Mask mask;
  private final UnaryOperator<AbstractBeanDefinition> inner;
  private final ValueWriter values;
  private final Set<Object> copied = new HashSet<>();
  private final Set<BeanDefinition> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private Lenient section = new Lenient(null, null);

  /** The operator gives what to write for an inner bean. */
  public Flattener(Mask mask, UnaryOperator<AbstractBeanDefinition> inner) {
    this.inner = inner;
    this.mask = mask;
    this.xml = new Markup(mask::name);
    this.values = new ValueWriter(xml, mask, this::bean);
  }

  public String write(List<BeanDefinitionHolder> all) {
    // The processors that annotation-config stands for are each container's own.
    List<BeanDefinitionHolder> beans =
        all.stream()
            .filter(bean -> !Components.isProcessor(bean.getBeanName(), bean.getBeanDefinition()))
            .toList();
    boolean annotated = beans.size() < all.size();
    xml.start("beans")
        .attribute("xmlns", Node.BEANS)
        .attribute("xmlns:context", annotated ? Node.SPRING + "context" : null)
        .attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
    xml.attribute(
        "xsi:schemaLocation", schema("beans") + (annotated ? " " + schema("context") : ""));
    List<Lenient> defaults =
        beans.stream().map(bean -> lenientIn(bean.getBeanDefinition())).toList();
    boolean uniform = defaults.stream().distinct().count() <= 1;
    if (uniform && !defaults.isEmpty()) declare(defaults.get(0));
    if (annotated) xml.start("context:annotation-config").end();
    // The schema wants nested sections last, so the aliases then go first.
    if (!uniform) beans.forEach(this::aliases);
    for (int i = 0; i < beans.size(); i++) {
      if (!uniform && (i == 0 || !defaults.get(i).equals(section))) {
        if (i > 0) xml.end();
        xml.start("beans");
        declare(defaults.get(i));
      }
      topLevel(beans.get(i));
      if (uniform) aliases(beans.get(i));
    }
    if (!uniform) xml.end();
    xml.end();
    return xml.finish();
  }

  private static String schema(String name) {
    return Node.SPRING
        + name
        + " https://www.springframework.org/schema/"
        + name
        + "/spring-"
        + name
        + ".xsd";
  }

  /** Returns the default methods that a bean or any of its inner beans relies on. */
  private static Lenient lenientIn(BeanDefinition definition) {
    String init = null;
    String destroy = null;
    for (BeanDefinition each : InnerBeans.within(definition)) {
      Lenient own = Lenient.of((AbstractBeanDefinition) each);
      init = init != null ? init : own.init;
      destroy = destroy != null ? destroy : own.destroy;
    }
    return new Lenient(init, destroy);
  }

  private void declare(Lenient defaults) {
    section = defaults;
    xml.attribute("default-init-method", defaults.init)
        .attribute("default-destroy-method", defaults.destroy);
  }

  private void aliases(BeanDefinitionHolder bean) {
    for (String alias : new TreeSet<>(List.of(requireNonNull(bean.getAliases()))))
      xml.start("alias").attribute("name", bean.getBeanName()).attribute("alias", alias).end();
  }

  /** Writes an element as it was read. */
  private void copy(Node node, boolean outermost) {
    xml.start(node.written());
    if (outermost)
      xml.attribute(node.prefix.isEmpty() ? "xmlns" : "xmlns:" + node.prefix, node.namespace)
          .attribute("xsi:schemaLocation", schema(node.namespace.substring(Node.SPRING.length())));
    for (int i = 0; i < node.plainCount(); i++)
      xml.attribute(node.plainName(i), node.raw(node.plainName(i)));
    for (Node child : node.children()) copy(child, !child.prefix.equals(node.prefix));
    xml.end();
  }

  private void topLevel(BeanDefinitionHolder bean) {
    List<Object> elements = DefinitionMetadata.of(bean.getBeanDefinition()).elements();
    for (Object element : elements) {
      if (copied.add(element)) copy((Node) element, true);
    }
    if (!elements.isEmpty()) return;
    try {
      bean(bean.getBeanName(), bean.getBeanDefinition());
    } catch (IllegalArgumentException e) {
      throw new BeanDefinitionStoreException(
          bean.getBeanName(),
          List.of(
              Problems.error(
                  "not-writable",
                  "bean '" + bean.getBeanName() + "' cannot be written: " + e.getMessage(),
                  bean.getSource())),
          null);
    }
  }

  private void bean(@Nullable String id, BeanDefinition definition) {
    AbstractBeanDefinition d =
        open.isEmpty()
            ? (AbstractBeanDefinition) definition
            : inner.apply((AbstractBeanDefinition) definition);
    if (d.getInstanceSupplier() != null)
      throw new IllegalArgumentException("XML cannot hold an instance supplier");
    if (d.isFallback())
      throw new IllegalArgumentException("XML cannot say that a bean is a fallback");
    if (!open.add(definition)) throw new IllegalArgumentException("it contains itself");
    xml.start("bean")
        .attribute("id", id)
        .attribute("class", d.getBeanClassName())
        .attribute("parent", d.getParentName());
    xml.attribute("factory-bean", d.getFactoryBeanName())
        .attribute("factory-method", d.getFactoryMethodName());
    xml.attribute("scope", "".equals(d.getScope()) ? null : d.getScope());
    xml.attribute("abstract", d.isAbstract() ? true : null)
        .attribute("lazy-init", d.isLazyInit() ? true : null)
        .attribute("primary", d.isPrimary() ? true : null);
    xml.attribute(
        "autowire",
        d.getAutowireMode() == 0 ? null : Defaults.AUTOWIRE_MODES.get(d.getAutowireMode()));
    xml.attribute("autowire-candidate", d.isAutowireCandidate() ? null : false);
    xml.attribute(
        "dependency-check",
        d.getDependencyCheck() == 0
            ? null
            : Defaults.DEPENDENCY_CHECKS.get(d.getDependencyCheck()));
    xml.attribute(
        "depends-on", d.getDependsOn() == null ? null : String.join(",", d.getDependsOn()));
    xml.attribute("init-method", method(d.getInitMethodName(), Lenient.of(d).init, section.init));
    xml.attribute(
        "destroy-method", method(d.getDestroyMethodName(), Lenient.of(d).destroy, section.destroy));
    if (d.getDescription() != null) xml.start("description").text(d.getDescription()).end();
    for (String key : d.attributeNames()) {
      Object attribute = d.getAttribute(key);
      if ((attribute instanceof Boolean ? attribute.toString() : attribute) instanceof String value)
        xml.start("meta")
            .attribute("key", key)
            .attribute("value", mask.apply(value, List.of(key)))
            .end();
    }
    d.getConstructorArgumentValues().getIndexedArgumentValues().forEach(this::argument);
    d.getConstructorArgumentValues()
        .getGenericArgumentValues()
        .forEach(holder -> argument(null, holder));
    for (PropertyValue property : d.getPropertyValues()) {
      xml.start("property").attribute("name", property.getName());
      values.slot(property.getName(), property.getValue());
    }
    metadata(DefinitionMetadata.of(d));
    xml.end();
    open.remove(definition);
  }

  private static @Nullable String method(
      @Nullable String name, @Nullable String lenient, @Nullable String byDefault) {
    if (lenient != null && lenient.equals(byDefault)) return null;
    return name == null && byDefault != null ? "" : name;
  }

  private void argument(@Nullable Integer index, ConstructorArgumentValues.ValueHolder holder) {
    xml.start("constructor-arg")
        .attribute("index", index)
        .attribute("name", holder.getName())
        .attribute("type", holder.getType());
    values.slot(holder.getName(), holder.getValue());
  }

  private void metadata(DefinitionMetadata metadata) {
    for (DefinitionMetadata.Qualifier qualifier : metadata.qualifiers()) {
      xml.start("qualifier").attribute("type", qualifier.type());
      qualifier
          .attributes()
          .forEach(
              (key, value) ->
                  xml.start("attribute").attribute("key", key).attribute("value", value).end());
      xml.end();
    }
    for (DefinitionMetadata.Injection injection : metadata.injections()) {
      // The configuration class's annotations bring this back.
      if (injection instanceof DefinitionMetadata.Managed) continue;
      if (injection instanceof DefinitionMetadata.Replacement replacement) {
        xml.start("replaced-method")
            .attribute("name", replacement.method())
            .attribute("replacer", replacement.bean());
        for (String type : replacement.argumentTypes()) xml.start("arg-type").text(type).end();
      } else {
        xml.start("lookup-method")
            .attribute("name", injection.method())
            .attribute("bean", injection.bean().isEmpty() ? null : injection.bean());
      }
      xml.end();
    }
  }
}

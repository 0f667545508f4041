package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ManagedArray;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.error.BeanExpressionException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Compiles the values of a definition, or wirings, into {@link Inputs}. */
public final class InputsBuilder {
  private final Settings settings;
  private final BeanFaults faults;
  private final String subject;
  private final Value[] values;
  private final Site[] sites;
  private int size;
  private List<Need> needs = List.of();
  private List<BooleanSupplier> conditions = List.of();

  InputsBuilder(Settings settings, BeanFaults faults, String subject, int most) {
    this.settings = settings;
    this.faults = faults;
    this.subject = subject;
    this.values = new Value[most];
    this.sites = new Site[most];
  }

  public Inputs build() {
    return size == 0 ? Inputs.NONE : new Inputs(values, sites, size, needs, conditions);
  }

  public InputsBuilder add(@Nullable Object written, Site site) {
    return append(compile(written, site), site);
  }

  public InputsBuilder addWiring(@Nullable Wiring wiring, Site site) {
    return append(wire(wiring, site), site);
  }

  private InputsBuilder append(Value value, Site site) {
    values[size] = value;
    sites[size++] = site;
    return this;
  }

  private Value wire(@Nullable Wiring wiring, Site site) {
    if (wiring instanceof Wiring.One one) {
      Value bean = slot(new Need.Bean(one.name(), false, one.type(), null, site));
      return one.required() ? new Value.Required(bean, one.name(), subject, site) : bean;
    }
    if (wiring instanceof Wiring.Supplied supplied) return new Value.Supplied(supplied.supplier());
    if (wiring instanceof Wiring.Maybe maybe) return new Value.Maybe(wire(maybe.inner(), site));
    if (wiring instanceof Wiring.Fixed fixed) {
      if (fixed.condition() != null) {
        conditions = new ArrayList<>(conditions);
        conditions.add(fixed.condition());
      }
      return new Value.Converted(compile(fixed.value(), site), fixed.type(), site);
    }
    if (!(wiring instanceof Wiring.Many many)) return new Value.Constant(null);
    Value gathered = new Value.Gathered(many, needs.size());
    Class<?> element =
        Types.raw(
            Objects.requireNonNullElse(Candidates.elementType(many.container()), Object.class));
    for (String name : many.names()) need(new Need.Bean(name, false, element, null, site));
    return many.ifNone() == Wiring.IfNone.ERROR
        ? new Value.Required(
            gathered,
            String.join("', '", many.names().subList(0, Math.min(5, many.names().size()))),
            subject,
            site)
        : gathered;
  }

  private Value compile(@Nullable Object written, Site site) {
    if (written instanceof String text) return text(text, site, null);
    if (written instanceof TypedStringValue typed) return typed(typed, site);
    if (written instanceof RuntimeBeanReference reference) {
      Site at = site.at(reference.getSource());
      Class<?> type = reference.getBeanType();
      return slot(
          type != null
              ? new Need.Typed(type, at)
              : new Need.Bean(
                  name(reference.getBeanName(), at), reference.isToParent(), null, null, at));
    }
    if (written instanceof ManagedList<?> list)
      return items(list, list instanceof ManagedArray ? arrayType(list, site) : List.class, site);
    return rare(written, site);
  }

  private Class<?> arrayType(ManagedList<?> array, Site site) {
    String element = array.getElementTypeName();
    Class<?> component = element == null || element.isEmpty() ? null : load(element, site);
    return component == null ? Object[].class : component.arrayType();
  }

  private Value rare(@Nullable Object written, Site site) {
    if (written instanceof BeanDefinitionHolder holder)
      return inner(holder.getBeanName(), holder.getBeanDefinition(), site);
    if (written instanceof BeanDefinition definition) return inner(null, definition, site);
    if (written instanceof ManagedSet<?> set) return items(set, Set.class, site);
    if (written instanceof ManagedMap<?, ?> map) return entries(map, false, site);
    if (written instanceof ManagedProperties properties) return entries(properties, true, site);
    if (written instanceof RuntimeBeanNameReference idref)
      return slot(new Need.Name(name(idref.getBeanName(), site), site.at(idref.getSource())));
    if (written instanceof String[] texts && settings.expressions() != null) {
      int known = needs.size();
      Value items = items(Arrays.asList(texts), Object[].class, site);
      if (needs.size() > known) return items;
    }
    return new Value.Constant(NullBean.unwrap(written));
  }

  private Value text(String text, Site site, @Nullable Object source) {
    if (settings.expressions() == null) return new Value.Constant(text);
    Site at = site.at(source);
    return name(text, at) instanceof Expressions.Template template
        ? slot(new Need.Computed(template, at))
        : new Value.Constant(text);
  }

  /** Returns the text, or its template if it has expressions. */
  private Object name(String text, Site site) {
    Expressions expressions = settings.expressions();
    return expressions == null ? text : parse(expressions, text, site);
  }

  private Object parse(Expressions expressions, String text, Site site) {
    try {
      Expressions.Template template = expressions.parse(text, site.source());
      return template != null ? template : text;
    } catch (BeanExpressionException e) {
      fail(new Fault(Fault.Kind.CREATION, e.getProblems(), e).prefixed(subject + ", " + site));
      return (Expressions.Template) () -> null;
    }
  }

  private Value typed(TypedStringValue typed, Site site) {
    String text = typed.getValue();
    Value value = text == null ? new Value.Constant(null) : text(text, site, typed.getSource());
    String type = typed.getTargetTypeName();
    if (type == null) return value;
    Class<?> stated =
        typed.hasTargetType() ? typed.getTargetType() : load(type, site.at(typed.getSource()));
    return stated == null
        ? new Value.Constant(Standin.UNKNOWN)
        : new Value.Converted(value, stated, null);
  }

  /** A check takes the problem and goes on, so as to find the bean's others. */
  private void fail(Fault fault) {
    Inspection inspection = settings.diagnostics().inspection();
    if (inspection == null) throw fault;
    fault.problems().forEach(inspection::report);
  }

  private @Nullable Class<?> load(String type, Site site) {
    try {
      return faults.load(type, subject + ", " + site, site.source());
    } catch (Fault e) {
      // Only the bean's own class being absent is a CannotLoadBeanClassException.
      fail(new Fault(Fault.Kind.CREATION, e.problems(), e.getCause()));
      return null;
    }
  }

  private Value inner(@Nullable String name, BeanDefinition definition, Site site) {
    return slot(
        new Need.Inner(name, (AbstractBeanDefinition) definition, site, new AtomicReference<>()));
  }

  private Value items(Collection<?> written, Class<?> kind, Site site) {
    List<Value> items = new ArrayList<>(written.size());
    for (Object item : written) items.add(compile(item, site));
    return new Value.Items(items, kind);
  }

  private Value entries(Map<?, ?> written, boolean properties, Site site) {
    List<Value> keys = new ArrayList<>();
    List<Value> entries = new ArrayList<>();
    for (Map.Entry<?, ?> entry : written.entrySet()) {
      keys.add(compile(entry.getKey(), site));
      entries.add(compile(entry.getValue(), site));
    }
    return new Value.Entries(keys, entries, properties);
  }

  private Value slot(Need need) {
    need(need);
    return new Value.Slot(needs.size() - 1);
  }

  private void need(Need need) {
    if (needs.isEmpty()) needs = new ArrayList<>(2);
    needs.add(need);
  }
}

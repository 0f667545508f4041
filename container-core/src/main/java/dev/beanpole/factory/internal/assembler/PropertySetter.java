package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.PathAccess;
import dev.beanpole.convert.internal.Setters;
import dev.beanpole.error.InvalidPropertyException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.PropertyPlan;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a bean's property values and calls its setters. */
record PropertySetter(Assembler assembler, BeanPlan plan, Object bean) {
  /** Builds the values from the results of their needs. */
  static @Nullable Object[] values(
      Assembler assembler, BeanPlan plan, Inputs inputs, @Nullable Object[] slots) {
    @Nullable Object[] values = new Object[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = inputs.value(i).build(slots, assembler.settings);
      } catch (Mismatch e) {
        throw mismatch(assembler, plan, inputs.site(i), e);
      }
    }
    return values;
  }

  private static Fault mismatch(Assembler assembler, BeanPlan plan, Site site, Mismatch mismatch) {
    return site.mismatch(plan.subject(), mismatch, assembler.faults);
  }

  /** Sets the written properties and then the autowired ones. All convert before any is set. */
  void set(
      PropertyPlan properties,
      @Nullable Object[] slots,
      Inputs wired,
      @Nullable Object[] wiredValues) {
    set(properties, bind(properties), slots, wired, wiredValues);
  }

  PropertyPlan.Bound bind(PropertyPlan properties) {
    PropertyPlan.Bound bound = plan.setters();
    return bound != null
            && properties == plan.properties()
            && bound.type() == Classes.userClass(bean.getClass())
        ? bound
        : properties.bind(bean.getClass(), plan.subject(), assembler.settings, assembler.faults);
  }

  void set(
      PropertyPlan properties,
      PropertyPlan.Bound bound,
      @Nullable Object[] slots,
      Inputs wired,
      @Nullable Object[] wiredValues) {
    Inputs written = properties.inputs();
    if (bound.fault() != null) throw bound.fault();
    @Nullable Object[] values = values(assembler, plan, written, slots);
    List<Fault> faults = new ArrayList<>(0);
    ClassInfo.@Nullable Accessor[] setters = convert(written, values, bound, faults);
    ClassInfo.@Nullable Accessor[] wiredSetters = convert(wired, wiredValues, null, faults);
    if (!faults.isEmpty()) throw Fault.join(faults);
    for (int i = 0; i < setters.length; i++)
      call(setters[i], values[i], written.site(i), properties);
    for (int i = 0; i < wiredSetters.length; i++) {
      if (plan.takesAutowired(wiredValues[i]))
        call(wiredSetters[i], wiredValues[i], wired.site(i), properties);
    }
  }

  /** Converts the values in place, and returns the setter of each, or null for a path. */
  private ClassInfo.@Nullable Accessor[] convert(
      Inputs inputs,
      @Nullable Object[] values,
      PropertyPlan.@Nullable Bound bound,
      List<Fault> faults) {
    ClassInfo.@Nullable Accessor[] chosen = new ClassInfo.Accessor[inputs.size()];
    Conversions conversions = assembler.settings.conversions();
    for (int i = 0; i < chosen.length; i++) {
      String name = inputs.property(i);
      ClassInfo.Accessor only = bound == null ? null : bound.setters()[i];
      try {
        if (bound != null && only != null) {
          Object ready = bound.ready()[i];
          values[i] =
              ready != null
                  ? ready
                  : conversions.at(only.method(), -1).convert(values[i], only.type(), name);
          chosen[i] = only;
          continue;
        }
        List<ClassInfo.Accessor> setters =
            assembler.settings.classes().of(bean.getClass()).setters(name);
        if (setters.isEmpty()) continue;
        Setters.Bound call = Setters.bind(setters, values[i], bean.getClass(), name, conversions);
        values[i] = call.value();
        chosen[i] = call.setter();
      } catch (Mismatch e) {
        faults.add(mismatch(assembler, plan, inputs.site(i), e));
      }
    }
    return chosen;
  }

  /** Sets a field, or calls a method, that a plug-in has named. */
  void inject(MemberWiring.Injection injection, @Nullable Object[] values) {
    if (!injection.takes(values)) return;
    Member member = injection.member();
    try {
      if (member instanceof Field field) Members.set(field, bean, values[0]);
      else Members.call((Method) member, bean, values);
    } catch (Throwable e) {
      throw assembler.faults.threw(
          plan.subject(),
          member instanceof Method method
              ? Members.signature(method, null)
              : "the field " + member.getName(),
          e,
          plan.source());
    }
  }

  private void call(
      ClassInfo.@Nullable Accessor setter,
      @Nullable Object value,
      Site site,
      PropertyPlan properties) {
    if (setter == null) {
      setPath(site, value, properties.optional());
      return;
    }
    try {
      Members.call(setter.method(), bean, value);
    } catch (Throwable e) {
      throw assembler.faults.threw(
          plan.subject(), Members.signature(setter.method(), null), e, site.source());
    }
  }

  private void setPath(Site site, @Nullable Object value, Set<String> optional) {
    String path = requireNonNull(site.name());
    try {
      new PathAccess(
              bean,
              path,
              assembler.settings.classes(),
              assembler.settings.conversions(),
              false,
              Limit.LIST_GROWTH.get())
          .set(value);
    } catch (Mismatch e) {
      throw mismatch(assembler, plan, site, e);
    } catch (InvalidPropertyException e) {
      Problem problem = e.getProblems().get(0);
      if (problem.code().equals("unknown-property") && optional.contains(path)) return;
      if (problem.code().equals("bean-threw"))
        throw assembler.faults.threw(
            plan.subject(), site.toString(), requireNonNull(e.getCause()), site.source());
      throw new Fault(
          Fault.Kind.CREATION,
          Problems.error(
              problem.code(),
              plan.subject() + ": " + problem.message(),
              site.source(),
              problem.notes()),
          e);
    }
  }
}

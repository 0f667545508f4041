package dev.beanpole.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.InvalidPropertyException;
import dev.beanpole.error.Problem;
import dev.beanpole.internal.convert.Mismatch;
import dev.beanpole.internal.convert.PathAccess;
import dev.beanpole.internal.convert.Setters;
import dev.beanpole.internal.plan.BeanPlan;
import dev.beanpole.internal.plan.Inputs;
import dev.beanpole.internal.plan.PropertyPlan;
import dev.beanpole.internal.plan.Site;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Limit;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a bean's property values and calls its setters. */
record PropertySetter(Engine engine, BeanPlan plan, Object bean) {
  /** Builds the values from the results of their needs. */
  static @Nullable Object[] values(
      Engine engine, BeanPlan plan, Inputs inputs, @Nullable Object[] slots) {
    @Nullable Object[] values = new Object[inputs.values().size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = inputs.values().get(i).build(slots, engine.settings);
      } catch (Mismatch e) {
        throw mismatch(engine, plan, inputs.sites().get(i), e);
      }
    }
    return values;
  }

  private static Fault mismatch(Engine engine, BeanPlan plan, Site site, Mismatch mismatch) {
    return engine.reporter.mismatch(
        plan.subject() + ", " + site, site.name(), mismatch, site.source());
  }

  /** Sets the written properties and then the autowired ones. All convert before any is set. */
  void set(
      PropertyPlan properties,
      @Nullable Object[] slots,
      Inputs wired,
      @Nullable Object[] wiredValues) {
    List<Site> sites = properties.inputs().sites();
    PropertyPlan.Bound bound = plan.setters();
    if (bound == null
        || properties != plan.properties()
        || bound.type() != Classes.userClass(bean.getClass()))
      bound = properties.bind(bean.getClass(), plan.subject(), engine.settings, engine.reporter);
    if (bound.fault() != null) throw bound.fault();
    @Nullable Object[] values = values(engine, plan, properties.inputs(), slots);
    Setters.@Nullable Bound[] calls = new Setters.Bound[values.length + wired.sites().size()];
    List<Fault> faults = new ArrayList<>(0);
    for (int i = 0; i < calls.length; i++) {
      boolean written = i < values.length;
      Site site = written ? sites.get(i) : wired.sites().get(i - values.length);
      String name = requireNonNull(site.name());
      List<ClassInfo.Accessor> setters =
          written
              ? bound.setters().get(i)
              : engine.settings.classes.of(bean.getClass()).setters(name);
      try {
        if (written) calls[i] = bound.ready().get(i);
        if (calls[i] == null && !setters.isEmpty())
          calls[i] =
              Setters.bind(
                  setters,
                  written ? values[i] : wiredValues[i - values.length],
                  bean.getClass(),
                  name,
                  engine.settings.conversions);
      } catch (Mismatch e) {
        faults.add(mismatch(engine, plan, site, e));
      }
    }
    if (!faults.isEmpty()) throw Fault.join(faults);
    for (int i = 0; i < calls.length; i++) {
      Setters.Bound call = calls[i];
      if (call != null)
        call(call, i < values.length ? sites.get(i) : wired.sites().get(i - values.length));
      else setPath(sites.get(i), values[i], properties.optional());
    }
  }

  /** Sets a field, or calls a method, that a plug-in has named. */
  void inject(Member member, @Nullable Object[] values) {
    try {
      if (member instanceof Field field) field.set(bean, values[0]);
      else Members.call((Method) member, bean, values);
    } catch (Throwable e) {
      throw engine.reporter.threw(
          plan.subject(),
          member instanceof Method method
              ? Members.signature(method, null)
              : "the field " + member.getName(),
          e,
          plan.source());
    }
  }

  private void call(Setters.Bound call, Site site) {
    try {
      Members.call(call.setter().method(), bean, call.value());
    } catch (Throwable e) {
      throw engine.reporter.threw(
          plan.subject(), Members.signature(call.setter().method(), null), e, site.source());
    }
  }

  private void setPath(Site site, @Nullable Object value, Set<String> optional) {
    String path = requireNonNull(site.name());
    try {
      new PathAccess(
              bean,
              path,
              engine.settings.classes,
              engine.settings.conversions,
              false,
              Limit.LIST_GROWTH.get())
          .set(value);
    } catch (Mismatch e) {
      throw mismatch(engine, plan, site, e);
    } catch (InvalidPropertyException e) {
      Problem problem = e.getProblems().get(0);
      if (problem.code().equals("unknown-property") && optional.contains(path)) return;
      if (problem.code().equals("bean-threw"))
        throw engine.reporter.threw(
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

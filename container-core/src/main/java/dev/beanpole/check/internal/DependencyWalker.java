package dev.beanpole.check.internal;

import dev.beanpole.check.internal.Analysis.Edge;
import dev.beanpole.check.internal.Analysis.Timing;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Planner;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Meets the needs of one named bean and its inner beans with stand-ins, and notes the edges. */
final class DependencyWalker {
  final DryRun dryRun;
  private final Container container;
  private final Findings findings;
  private final String owner;
  private final Collection<Edge> edges;
  private final Set<BeanDefinition> open = Collections.newSetFromMap(new IdentityHashMap<>());

  // For an inner bean: the site in the named bean that leads to it, and when that is needed.
  private @Nullable Site entrance;

  // Whether a bare name in an expression may be an object of the bean's scope.
  private boolean inCustomScope;
  private Timing latest = Timing.BEFORE_IT_EXISTS;

  DependencyWalker(DryRun dryRun, String owner, Collection<Edge> edges) {
    this.dryRun = dryRun;
    this.container = dryRun.container;
    this.findings = dryRun.findings;
    this.owner = owner;
    this.edges = edges;
  }

  /** Checks a definition, and returns what would be injected for it. */
  Standin check(String name, String subject, AbstractBeanDefinition written) {
    if (!open.add(written)) {
      report(Fault.of("cycle", subject + " contains itself", written.getSource()));
      return Standin.UNKNOWN;
    }
    AbstractBeanDefinition merged = written;
    try {
      merged = container.definitions().merged(entrance == null ? name : null, written);
    } catch (Fault e) {
      if (!dryRun.lostNames.contains(written.getParentName())) report(e);
    }
    if (entrance == null) inCustomScope = !merged.isSingleton() && !merged.isPrototype();
    Standin result = new BeanCheck(this, name, subject, merged).run();
    open.remove(written);
    return result;
  }

  boolean isAtNamedBean() {
    return entrance == null;
  }

  void report(Fault fault) {
    Site via = entrance;
    List<String> path =
        via == null
            ? List.of()
            : List.of(
                "needed by '" + owner + "' (" + Problems.place(via.source()) + ", " + via + ")");
    findings.add(
        new Fault(fault.kind(), Problems.extend(fault.problems(), null, path), fault.getCause()));
  }

  /** Returns the values as far as they can be known. One that has a fault is unknown. */
  @Nullable Object[] values(String subject, Inputs inputs, Timing timing) {
    @Nullable Object[] slots = new Object[inputs.needs().size()];
    for (int i = 0; i < slots.length; i++) slots[i] = meet(subject, inputs.needs().get(i), timing);
    @Nullable Object[] values = new Object[inputs.size()];
    Arrays.fill(values, Standin.UNKNOWN);
    for (int i = 0; dryRun.classes && i < values.length; i++) {
      Site site = inputs.site(i);
      try {
        values[i] = inputs.value(i).build(slots, container.settings());
      } catch (Mismatch e) {
        report(site.mismatch(subject, e, container.faults()));
      }
    }
    return values;
  }

  private Object meet(String subject, Need need, Timing timing) {
    Site site = need.site();
    if (need instanceof Need.Inner inner) return inner(inner, timing);
    if (need instanceof Need.Bean bean && bean.inParent()) {
      findings.notChecked(subject + ", " + site + ": it is in a parent factory", site.source());
      return Standin.UNKNOWN;
    }
    Object name =
        need instanceof Need.Bean bean
            ? bean.name()
            : need instanceof Need.Name idref
                ? idref.name()
                : need instanceof Need.Computed computed ? computed.template() : null;
    if (name instanceof String plain) {
      Standin bean =
          refer(subject, plain, site, need instanceof Need.Name ? Timing.NOT_TO_MAKE_IT : timing);
      return need instanceof Need.Name ? plain : bean;
    }
    if (name instanceof DryExpressions.Unknown text) {
      findings.notChecked(subject + ", " + site + ": " + text.why(), site.source());
      for (String bean : text.beans()) {
        if ((text.certain() && !inCustomScope)
            || container.oracle().isLocal(container.definitions().canonical(bean)))
          refer(subject, bean, site, text.certain() ? timing : Timing.NOT_TO_MAKE_IT);
      }
    }
    return Standin.UNKNOWN;
  }

  private Standin inner(Need.Inner inner, Timing timing) {
    Site outerEntrance = entrance;
    Timing outerLatest = latest;
    if (entrance == null) entrance = inner.site();
    latest = later(timing);
    Standin result =
        check(
            Objects.requireNonNullElse(inner.name(), "(inner bean)"),
            Planner.subjectOf(inner),
            inner.definition());
    entrance = outerEntrance;
    latest = outerLatest;
    return result;
  }

  private Timing later(Timing timing) {
    return timing.compareTo(latest) > 0 ? timing : latest;
  }

  /** Follows a reference, and returns what it would give. */
  Standin refer(String subject, String name, Site site, Timing timing) {
    String canonical = container.definitions().canonical(name);
    Entry entry = container.definitions().entry(canonical);
    boolean exists = container.oracle().isLocal(canonical);
    if (entry != null || !exists)
      edges.add(
          new Edge(
              owner,
              exists || !container.diagnostics().origins().isExternal(name)
                  ? canonical
                  : container.diagnostics().origins().show(name),
              later(timing),
              (entrance != null ? entrance : site).toString(),
              Problems.location(site.source())));
    Problem problem = null;
    if (!exists && !dryRun.lostNames.contains(canonical))
      problem = container.faults().unknownBean(name, container.store().names(), site.source());
    else if (entry != null && entry.definition.isAbstract() && timing != Timing.NOT_TO_MAKE_IT)
      problem = BeanFaults.abstractBean(canonical, site.source());
    Class<?> own = exists && problem == null && dryRun.classes ? dryRun.typeOf(canonical) : null;
    boolean constructed =
        own != null
            && (entry == null
                || container.definitions().requireMerged(entry).getFactoryMethodName() == null);
    if (own != null
        && constructed
        && Definitions.wantsFactory(name)
        && !container.oracle().isFactory(own))
      problem =
          Problems.error(
              "wrong-type",
              "'" + name + "' asks for a factory bean, and " + Types.name(own) + " is none",
              site.source());
    if (problem != null)
      report(new Fault(Fault.Kind.CREATION, problem, null).prefixed(subject + ", " + site));
    if (own == null || problem != null) return Standin.UNKNOWN;
    Type type = container.oracle().typeOf(name, false);
    return type == null
        ? Standin.UNKNOWN
        : new Standin(type, constructed && !dryRun.replacesBeans && Types.raw(type) == own);
  }
}

package dev.beanpole.factory.internal.assembler;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Lists the beans that one will ask for, as far as its plan tells. What its code or its expressions
 * ask for is found only by running.
 */
final class ForeseenNeeds {
  /** The beans by name, in the order in which they are asked for, each with the place that asks. */
  final Map<String, Site> beans = new LinkedHashMap<>();

  /** Whether anything is wired by type, and so depends on which types are known by then. */
  boolean byType;

  private final Assembler assembler;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Throws what planning throws. */
  ForeseenNeeds(Assembler assembler, Entry entry) {
    this.assembler = assembler;
    add(assembler.planner.plan(entry));
  }

  private void add(BeanPlan plan) {
    if (!seen.add(plan.written())) return;
    add(plan.prerequisites());
    add(plan.argumentValues());
    boolean annotated = !assembler.plugins.contributors().isEmpty();
    if ((annotated || plan.autowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR)
        && plan.definition().getInstanceSupplier() == null) addParameters(plan);
    Type type =
        annotated || plan.autowireMode() != AbstractBeanDefinition.AUTOWIRE_NO
            ? assembler.oracle.declared(plan.definition(), plan.name())
            : null;
    if (type != null) {
      Inputs wired = assembler.planner.propertyWiring().wire(plan, Types.raw(type));
      addWired(wired);
      for (MemberWiring.Injection injection :
          assembler.planner.memberWiring().wire(plan, Types.raw(type), wired))
        addWired(injection.inputs());
    }
    add(plan.properties().inputs());
  }

  /** Chooses the overload with stand-ins, so that none of the user's code runs. */
  private void addParameters(BeanPlan plan) {
    String factory = plan.definition().getFactoryBeanName();
    Type owner = factory == null ? null : assembler.oracle.typeOf(factory, false);
    if (factory != null && owner == null) return;
    Conversions dry = new Conversions();
    dry.makeDry();
    Object[] unknown = new Object[plan.arguments().size()];
    Arrays.fill(unknown, Standin.UNKNOWN);
    try {
      addWired(
          assembler.planner.instantiations().choose(plan, owner, unknown, false, dry).autowired());
    } catch (Fault e) {
      byType = true; // The real arguments may do better.
    }
  }

  private void addWired(Inputs inputs) {
    byType |= inputs.size() > 0;
    add(inputs);
  }

  private void add(Inputs inputs) {
    for (Need need : inputs.needs()) {
      if (need instanceof Need.Inner inner) add(assembler.planner.plan(inner));
      else if (need instanceof Need.Bean bean
          && bean.name() instanceof String name
          && !bean.inParent())
        beans.putIfAbsent(assembler.definitions.canonical(name), need.site());
    }
  }
}

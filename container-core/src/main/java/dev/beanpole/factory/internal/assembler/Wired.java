package dev.beanpole.factory.internal.assembler;

import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What autowiring found for a plan's bean of one class. It holds while the stamp and its inputs'
 * conditions do.
 */
record Wired(
    int stamp,
    Class<?> type,
    Inputs properties,
    List<MemberWiring.Injection> injections,
    List<BooleanSupplier> conditions) {
  static Wired of(
      int stamp, Class<?> type, Inputs properties, List<MemberWiring.Injection> injections) {
    List<BooleanSupplier> all = new ArrayList<>(properties.conditions());
    for (MemberWiring.Injection injection : injections) all.addAll(injection.inputs().conditions());
    return new Wired(stamp, type, properties, injections, all);
  }

  boolean holds(int now, Class<?> other) {
    if (now != stamp || other != type) return false;
    for (BooleanSupplier condition : conditions) {
      if (!condition.getAsBoolean()) return false;
    }
    return true;
  }
}

package dev.beanpole.internal.plan;

import java.util.List;

/** Some values, with the needs that they are built from, in the order in which to meet them. */
public record Inputs(List<Value> values, List<Site> sites, List<Need> needs) {
  public static final Inputs NONE = new Inputs(List.of(), List.of(), List.of());

  public static Inputs of(Need need) {
    return new Inputs(List.of(new Value.Slot(0)), List.of(need.site()), List.of(need));
  }
}

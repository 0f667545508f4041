package dev.beanpole.factory.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BooleanSupplier;

/** Some values, with the needs that they are built from, in the order in which to meet them. */
public final class Inputs {
  public static final Inputs NONE = new Inputs(new Value[0], new Site[0], 0, List.of(), List.of());

  private static final Value[] FIRST_SLOT = {new Value.Slot(0)};

  // Every bean has several of these, so they take the builder's arrays as they are.
  private final Value[] values;
  private final Site[] sites;
  private final int size;
  private final List<Need> needs;
  private final List<BooleanSupplier> conditions;

  Inputs(
      Value[] values, Site[] sites, int size, List<Need> needs, List<BooleanSupplier> conditions) {
    this.conditions = conditions;
    this.values = values;
    this.sites = sites;
    this.size = size;
    this.needs = needs;
  }

  public static Inputs of(Need need) {
    return new Inputs(FIRST_SLOT, new Site[] {need.site()}, 1, List.of(need), List.of());
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  public Value value(int index) {
    return values[index];
  }

  public Site site(int index) {
    return sites[index];
  }

  /** Returns the name of the property that a value is for. */
  public String property(int index) {
    return requireNonNull(sites[index].name());
  }

  public List<Need> needs() {
    return needs;
  }

  /**
   * Returns what must still hold, beside the definitions and singletons, for wired inputs to be
   * used again.
   */
  public List<BooleanSupplier> conditions() {
    return conditions;
  }
}

package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.BeanFaults;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * Where in a definition a value stands.
 *
 * @param kind such as "property" or "depends-on"
 * @param name the property's or argument's name, if it has one
 * @param index an argument's position, or -1
 * @param member the field, method or constructor, if the place is autowired
 */
public record Site(
    String kind,
    @Nullable String name,
    int index,
    @Nullable Object source,
    @Nullable Member member) {
  public Site(String kind, @Nullable String name, int index, @Nullable Object source) {
    this(kind, name, index, source, null);
  }

  /** The site of a call from the program itself. */
  public static final Site CALL = new Site("a call in its code", null, -1, null);

  public static Site property(String name, @Nullable Object source) {
    return new Site("property", name, -1, source);
  }

  /** Returns the same site at a more exact position, if there is one. */
  public Site at(@Nullable Object exact) {
    return exact == null || exact == source ? this : new Site(kind, name, index, exact, member);
  }

  /** Reports that the value here does not convert. */
  public Fault mismatch(String subject, Mismatch mismatch, BeanFaults faults) {
    return faults.mismatch(subject + ", " + this, name, mismatch, source);
  }

  @Override
  public String toString() {
    return kind + (name != null ? " '" + name + "'" : index >= 0 ? " " + index : "");
  }
}

package dev.beanpole.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.NotWritablePropertyException;
import dev.beanpole.error.Problem;
import dev.beanpole.internal.config.Settings;
import dev.beanpole.internal.convert.Mismatch;
import dev.beanpole.internal.convert.PropertyPath;
import dev.beanpole.internal.convert.Scalars;
import dev.beanpole.internal.convert.Setters;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.registry.Reporter;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties to set on a bean. Each value's site has its name or path. */
public record PropertyPlan(Inputs inputs, Set<String> optional) {
  /**
   * The properties bound to one class.
   *
   * @param setters for each property its overloads; none for a path or a property to pass over
   * @param ready for each property its value converted in advance, or null
   */
  public record Bound(
      Class<?> type,
      List<List<ClassInfo.Accessor>> setters,
      List<Setters.@Nullable Bound> ready,
      @Nullable Fault fault) {}

  /** Finds the setters, converts what is immutable, and gathers every problem on the way. */
  public Bound bind(Class<?> type, String subject, Settings settings, Reporter reporter) {
    List<List<ClassInfo.Accessor>> all = new ArrayList<>(inputs.sites().size());
    List<Setters.@Nullable Bound> ready = new ArrayList<>(inputs.sites().size());
    List<Fault> faults = new ArrayList<>(0);
    ClassInfo info = settings.classes.of(type);
    for (int i = 0; i < inputs.sites().size(); i++) {
      Site site = inputs.sites().get(i);
      String name = requireNonNull(site.name());
      List<ClassInfo.Accessor> setters = info.setters(name);
      all.add(setters);
      ready.add(null);
      if (setters.isEmpty() && PropertyPath.isSimple(name) && !optional.contains(name)) {
        Problem problem = Setters.missing(subject, type, name, site.source(), settings.classes);
        faults.add(
            new Fault(
                Fault.Kind.CREATION,
                problem,
                new NotWritablePropertyException(
                    type, name, Problems.error(problem.code(), problem.message(), null))));
      } else if (setters.size() == 1
          && inputs.values().get(i) instanceof Value.Constant constant
          && constant.value() instanceof String text) {
        try {
          ready.set(i, convertAhead(setters.get(0), text, settings));
        } catch (Mismatch e) {
          faults.add(reporter.mismatch(subject + ", " + site, name, e, site.source()));
        }
      }
    }
    return new Bound(type, all, ready, faults.isEmpty() ? null : Fault.join(faults));
  }

  private static Setters.@Nullable Bound convertAhead(
      ClassInfo.Accessor setter, String text, Settings settings) {
    if (settings.conversions.isCustomized() || !(setter.type() instanceof Class<?> type))
      return null;
    Object value = type == String.class ? text : Scalars.parse(text, type);
    return value == Scalars.NOT_SCALAR || value instanceof Cloneable
        ? null
        : new Setters.Bound(setter, value);
  }
}

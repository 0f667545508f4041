package dev.beanpole.factory.internal.plan;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what to inject into the fields and methods that plug-ins name. */
public record MemberWiring(Settings settings, Planner planner, Candidates candidates) {
  /** A field with its value, or a method with its arguments. */
  public record Injection(Contributor.Point point, Inputs inputs) {
    public Member member() {
      return point.member();
    }

    /** Tells whether the member is injected, or left alone because a bean turned out to be null. */
    public boolean takes(@Nullable Object[] values) {
      for (int i = 0; i < values.length; i++) {
        if (values[i] == null && isLeftAlone(point, i)) return false;
      }
      return true;
    }
  }

  private static boolean isLeftAlone(Contributor.Point point, int missing) {
    return point.member() instanceof Field
        || (!point.required() && point.places().get(missing).required());
  }

  /**
   * Reports every member that cannot be wired. A property that the definition sets is left to it.
   */
  public List<Injection> wire(BeanPlan plan, Class<?> type, Inputs autowired) {
    if (settings.plugins().contributors().isEmpty() || plan.definition().isSynthetic())
      return List.of();
    List<Injection> injections = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (Contributor contributor : settings.plugins().contributors()) {
      for (Contributor.Point point : contributor.points(Classes.userClass(type))) {
        if (isSet(point.property(), plan.properties().inputs(), type)
            || isSet(point.property(), autowired, type)) continue;
        try {
          Inputs inputs = wire(plan, point);
          if (inputs != null) injections.add(new Injection(point, inputs));
        } catch (Fault e) {
          faults.add(e);
        }
      }
    }
    Inspection inspection = settings.diagnostics().inspection();
    if (!faults.isEmpty() && inspection == null) throw Fault.join(faults);
    if (!faults.isEmpty() && inspection != null)
      Fault.join(faults).problems().forEach(inspection::report);
    return injections;
  }

  private boolean isSet(@Nullable String property, Inputs properties, Class<?> type) {
    for (int i = 0; property != null && i < properties.size(); i++) {
      if (property.equals(settings.classes().of(type).spelling(properties.property(i))))
        return true;
    }
    return false;
  }

  private @Nullable Inputs wire(BeanPlan plan, Contributor.Point point) {
    InputsBuilder inputs = planner.inputs(plan.subject(), point.places().size());
    String member = Types.name(Declarations.owner(point.member())) + "." + point.member().getName();
    for (int i = 0; i < point.places().size(); i++) {
      Site site =
          new Site(
              point.member() instanceof Field ? "field" : "parameter " + i + " of",
              member,
              i,
              plan.source(),
              point.member());
      try {
        Dependency place = point.places().get(i).by(plan.name());
        Wiring wiring =
            candidates.resolve(point.required() ? place : place.wrapped(place.type(), false));
        if (wiring == null && isLeftAlone(point, i)) return null;
        inputs.addWiring(wiring, site);
      } catch (BeansException e) {
        throw Fault.unsatisfied(plan.subject() + ", " + site, e, plan.source());
      }
    }
    return inputs.build();
  }
}

package dev.beanpole.factory.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.SignatureOrder;
import dev.beanpole.internal.reflect.Types;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the constructor or factory method for some arguments, which may be stand-ins. */
public final class Overloads {
  /** Finds the wiring for a parameter that no argument is for. */
  public interface Autowirer {
    @Nullable Wiring wire(Executable executable, int index, Type type, boolean only);

    @Nullable Type typeOf(String bean);
  }

  private static final int NO_FIT = Standin.NO_FIT;
  private static final int[] NO_SOURCES = {};

  /** An argument that fits as it is beats any that has to be converted. */
  private static final int UNCONVERTED_BONUS = 1024;

  private final BeanPlan plan;
  private final Settings settings;
  private final Conversions conversions;
  private final BeanFaults faults;
  private final @Nullable Autowirer autowirer;
  private final ArgumentAssignment assignment;
  private @Nullable OverloadFaults rejected;

  public Overloads(
      BeanPlan plan,
      Settings settings,
      Conversions conversions,
      BeanFaults faults,
      @Nullable Autowirer autowirer) {
    this.plan = plan;
    this.settings = settings;
    this.conversions = conversions;
    this.faults = faults;
    this.autowirer = autowirer;
    this.assignment = new ArgumentAssignment(plan, settings);
  }

  /**
   * Returns the best fit: public before non-public, more parameters before fewer, then the nearest.
   *
   * @param given whether the values come from a {@code getBean} call, and so are not converted
   */
  public Call choose(
      List<Executable> candidates, Type owner, @Nullable Object[] values, boolean given) {
    List<Executable> sorted = candidates;
    if (candidates.size() > 1) {
      sorted = new ArrayList<>(candidates);
      sorted.sort(SignatureOrder.INSTANCE);
    }
    Call best = null;
    for (int i = 0; i < sorted.size(); i++) {
      Executable candidate = sorted.get(i);
      // A longer constructor wins outright. Factory methods all compete by distance.
      if (best != null
          && !(candidate instanceof Method)
          && candidate.getParameterCount() < best.values().length) break;
      Call call =
          given
              ? takeAsGiven(candidate, values)
              : match(candidate, owner, values, sorted.size() == 1);
      if (call == null) continue;
      boolean better =
          best == null
              || call.distance() < best.distance()
              || (call.distance() == best.distance()
                  && call.values().length == best.values().length
                  && settings.classes().byDeclaration(candidate, best.executable()) < 0);
      if (best != null) closeStreams(better ? best : call, values);
      if (better) best = call;
    }
    if (best == null) throw rejected().fault(owner, values.length, given, autowirer != null);
    if (!given && (autowirer != null || assignment.hasNamedArgument()))
      assignment.warnAbout(best, values.length, autowirer != null);
    return best;
  }

  private @Nullable Call takeAsGiven(Executable candidate, @Nullable Object[] values) {
    if (candidate.getParameterCount() != values.length) {
      rejected().wrongCount(candidate);
      return null;
    }
    int distance = distance(candidate.getParameterTypes(), values);
    if (distance != NO_FIT) return new Call(candidate, values, NO_SOURCES, Inputs.NONE, distance);
    rejected().wrongTypes(candidate);
    return null;
  }

  private @Nullable Call match(
      Executable candidate, Type owner, @Nullable Object[] values, boolean only) {
    int count = candidate.getParameterCount();
    if (count < values.length || (count > values.length && autowirer == null)) {
      rejected().wrongCount(candidate);
      return null;
    }
    Class<?>[] classes = candidate.getParameterTypes();
    int[] sources = count == 0 ? NO_SOURCES : assignment.assign(candidate, classes, values);
    // Autowiring fills whatever is left, and Spring then drops an argument that fits nowhere.
    int unused = autowirer == null ? ArgumentAssignment.firstUnused(sources, values.length) : -1;
    if (unused >= 0) {
      rejected().unmatched(candidate, unused);
      return null;
    }
    List<Type> types =
        owner instanceof Class<?> plain
            ? settings.classes().of(plain).parameters(candidate)
            : Types.parameters(candidate, owner);
    @Nullable Object[] raw = new Object[count];
    @Nullable Object[] converted = new Object[count];
    InputsBuilder wired = null;
    for (int i = 0; i < count; i++) {
      try {
        if (sources[i] >= 0) {
          raw[i] = values[sources[i]];
          converted[i] = conversions.at(candidate, i).convert(raw[i], types.get(i), null);
        } else {
          if (wired == null) wired = new InputsBuilder(settings, faults, plan.subject(), count - i);
          raw[i] = autowire(candidate, i, types.get(i), only, wired);
          converted[i] = raw[i];
        }
      } catch (Mismatch | BeansException e) {
        closeStreams(new Call(candidate, converted, sources, Inputs.NONE, NO_FIT), values);
        rejected().failed(candidate, i, sources[i], e);
        return null;
      }
    }
    int distance =
        only
            ? 0
            : Math.min(distance(classes, converted), distance(classes, raw) - UNCONVERTED_BONUS);
    return new Call(
        candidate, converted, sources, wired == null ? Inputs.NONE : wired.build(), distance);
  }

  /** Adds a parameter's wiring to the inputs, and returns what stands for its value meanwhile. */
  private Standin autowire(
      Executable candidate, int index, Type type, boolean only, InputsBuilder wired) {
    Wiring wiring = requireNonNull(autowirer).wire(candidate, index, type, only);
    String kind =
        candidate instanceof Method ? "factory method parameter" : "constructor parameter";
    wired.addWiring(
        wiring,
        new Site(
            kind,
            settings.classes().parameterName(candidate, index),
            index,
            plan.source(),
            candidate));
    Class<?> declared = candidate.getParameterTypes()[index];
    Type bean = wiring instanceof Wiring.One one ? autowirer.typeOf(one.name()) : null;
    return new Standin(
        bean != null && Classes.wrap(declared).isAssignableFrom(Types.raw(bean)) ? bean : declared,
        false);
  }

  /** Adds up the distances from the values to their parameters. */
  private static int distance(Class<?>[] parameters, @Nullable Object[] values) {
    int sum = 0;
    for (int i = 0; i < parameters.length; i++) {
      int distance = Standin.distance(parameters[i], values[i]);
      if (distance == NO_FIT) return NO_FIT;
      sum += distance;
    }
    return sum;
  }

  /** Text may have been converted to an open stream for an overload that then lost. */
  private static void closeStreams(Call loser, @Nullable Object[] values) {
    for (int i = 0; i < loser.sources().length; i++) {
      Object value = loser.values()[i];
      if ((value instanceof InputStream || value instanceof Reader)
          && loser.sources()[i] >= 0
          && values[loser.sources()[i]] instanceof String) {
        try {
          ((Closeable) value).close();
        } catch (IOException e) {
          // Nothing was read from it.
        }
      }
    }
  }

  private OverloadFaults rejected() {
    if (rejected == null) rejected = new OverloadFaults(plan, settings.classes(), faults);
    return rejected;
  }
}

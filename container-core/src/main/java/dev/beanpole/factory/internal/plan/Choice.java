package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.BeansException;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The overload that won for a plan's last arguments. It wins again for arguments that are alike.
 */
final class Choice {
  private final int revision;
  private final Type owner;
  private final boolean given;
  private final Executable executable;
  private final int[] sources;
  private final List<Type> types;

  // For each argument, its class, and its value too where another value might choose otherwise.
  private final @Nullable Class<?>[] classes;
  private final @Nullable Object[] values;

  /** It is alone if no other overload takes that many arguments. */
  Choice(
      Call call,
      @Nullable Object[] arguments,
      boolean given,
      boolean alone,
      Type owner,
      int revision) {
    this.revision = revision;
    this.owner = owner;
    this.given = given;
    this.executable = call.executable();
    this.sources = call.sources();
    this.types = Types.parameters(executable, owner);
    classes = new Class<?>[arguments.length];
    values = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++)
      classes[i] = arguments[i] == null ? null : arguments[i].getClass();
    for (int p = 0; !alone && p < sources.length; p++) {
      Object argument = arguments[sources[p]];
      if (argument != null
          && (argument != call.values()[p] || Containers.handles(argument.getClass())))
        values[sources[p]] = argument instanceof String ? argument : this;
    }
  }

  /** Returns null if the overloads have to be compared again. */
  @Nullable Call repeat(
      @Nullable Object[] arguments,
      boolean areGiven,
      Type otherOwner,
      int now,
      Conversions conversions) {
    if (now != revision
        || areGiven != given
        || otherOwner != owner
        || arguments.length != classes.length) return null;
    for (int i = 0; i < classes.length; i++) {
      Object argument = arguments[i];
      if ((argument == null ? null : argument.getClass()) != classes[i]
          || (values[i] != null && !values[i].equals(argument))) return null;
    }
    if (given) return new Call(executable, arguments, sources, Inputs.NONE, 0);
    @Nullable Object[] converted = new Object[sources.length];
    try {
      for (int p = 0; p < sources.length; p++)
        converted[p] =
            conversions.at(executable, p).convert(arguments[sources[p]], types.get(p), null);
    } catch (Mismatch | BeansException e) {
      return null;
    }
    return new Call(executable, converted, sources, Inputs.NONE, 0);
  }
}

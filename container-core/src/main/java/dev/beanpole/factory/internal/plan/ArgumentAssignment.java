package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.factory.internal.settings.Settings;
import java.lang.reflect.Executable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which of a plan's arguments goes to which parameter of one constructor or method. */
record ArgumentAssignment(BeanPlan plan, Settings settings) {
  /**
   * Finds each parameter's argument: by index, by name or type, by its value's type, or in order.
   */
  int[] assign(Executable candidate, Class<?>[] classes, @Nullable Object[] values) {
    List<BeanPlan.Argument> arguments = plan.arguments();
    boolean named = hasNamedArgument();
    List<String> names = named ? settings.classes().parameterNames(candidate) : null;
    List<Integer> inDocument = names == null && named ? documentOrder() : null;
    boolean[] used = new boolean[values.length];
    int[] sources = new int[classes.length];
    for (int p = 0; p < classes.length; p++) {
      int byIndex = -1;
      int byMatch = -1;
      int inOrder = -1;
      for (int k = values.length - 1; k >= 0; k--) {
        int a = inDocument == null ? k : inDocument.get(k);
        BeanPlan.Argument argument = arguments.get(a);
        boolean agrees =
            (argument.type() == null || SpringNames.isNamed(classes[p], argument.type()))
                && (argument.name() == null
                    || names == null
                    || argument.name().equals(names.get(p)));
        if (used[a] || !agrees) continue;
        if (argument.index() == p) byIndex = a;
        if (argument.index() >= 0) continue;
        boolean stated = argument.type() != null || argument.name() != null;
        if (stated || Standin.accepts(classes[p], values[a])) byMatch = a;
        if (!stated && classes.length == values.length) inOrder = a;
      }
      sources[p] = byIndex >= 0 ? byIndex : byMatch >= 0 ? byMatch : inOrder;
      if (sources[p] >= 0) used[sources[p]] = true;
    }
    return sources;
  }

  /**
   * The {@code c:} attributes are held in alphabetical order, which means nothing without names.
   */
  private List<Integer> documentOrder() {
    Inputs arguments = plan.argumentValues();
    return IntStream.range(0, arguments.size())
        .boxed()
        .sorted(
            Comparator.comparingLong(
                i ->
                    arguments.site(i).source() instanceof SourceLocation at
                        ? ((long) at.line() << 32) + at.column()
                        : 0))
        .toList();
  }

  boolean hasNamedArgument() {
    for (int i = 0; i < plan.arguments().size(); i++) {
      if (plan.arguments().get(i).name() != null) return true;
    }
    return false;
  }

  void warnAbout(Call call, int arguments, boolean autowired) {
    if (call.values().length > 1
        && hasNamedArgument()
        && settings.classes().parameterNames(call.executable()) == null) {
      settings
          .diagnostics()
          .warnOnce(
              "no-parameter-names",
              plan.subject()
                  + ": the class file has no parameter names, so the named arguments are taken in document order",
              plan.source(),
              List.of("compile with -parameters or -g, or give each argument an index"));
    }
    for (int a = 0; autowired && a < arguments; a++) {
      boolean used = false;
      for (int source : call.sources()) used |= source == a;
      if (!used)
        settings
            .diagnostics()
            .warnOnce(
                "unused-argument",
                plan.subject()
                    + ": "
                    + OverloadFaults.noParameterFor(plan, a)
                    + ", so autowiring takes its place",
                plan.argumentValues().site(a).source(),
                List.of());
    }
  }

  /** Returns the first argument that no parameter has taken, or -1. */
  static int firstUnused(int[] sources, int arguments) {
    boolean[] used = new boolean[arguments];
    for (int source : sources) {
      if (source >= 0) used[source] = true;
    }
    for (int a = 0; a < arguments; a++) {
      if (!used[a]) return a;
    }
    return -1;
  }
}

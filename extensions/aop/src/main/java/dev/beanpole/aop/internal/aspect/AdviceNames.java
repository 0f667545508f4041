package dev.beanpole.aop.internal.aspect;

import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the names of an advice method's parameters from their types, where the class file lacks
 * them.
 */
final class AdviceNames {
  private static final int MOST_PARAMETERS = 8;
  private static final Pattern DESIGNATOR =
      Pattern.compile("(?<![\\w$.])(@?[\\w$.]+)\\s*\\(([^()]*)\\)");
  private static final Pattern KINDED =
      Pattern.compile("(?<![\\w@])(execution|within|bean)\\s*\\(([^()]|\\([^()]*\\))*+\\)");
  private static final Pattern VARIABLE =
      Pattern.compile("(?!(?:int|long|short|byte|char|float|double|boolean)$)[\\p{Ll}_][\\w$]*");

  private final List<Class<?>> types;

  /** For each name, the types that could take its value. */
  private final Map<String, Predicate<Class<?>>> wanted = new LinkedHashMap<>();

  AdviceNames(List<Class<?>> types, AdviceKind kind, @Nullable String outcome, String pointcut) {
    this.types = types;
    if (outcome != null) {
      boolean thrown =
          kind == AdviceKind.AFTER_THROWING
              && types.stream().anyMatch(Throwable.class::isAssignableFrom);
      wanted.put(outcome, thrown ? Throwable.class::isAssignableFrom : type -> true);
    }
    for (Matcher found = DESIGNATOR.matcher(KINDED.matcher(pointcut).replaceAll(""));
        found.find(); ) {
      String designator = found.group(1);
      for (String word : Strings.tokens(found.group(2), ", \t\r\n")) {
        if (VARIABLE.matcher(word).matches()) wanted.put(word, typesFor(designator));
      }
    }
  }

  private static Predicate<Class<?>> typesFor(String designator) {
    if (designator.startsWith("@")) return Class::isAnnotation;
    return designator.equals("this") || designator.equals("target")
        ? type -> !type.isPrimitive()
        : type -> true;
  }

  /** Returns each way to give every parameter a name that suits its type. */
  List<List<String>> choices() {
    List<List<String>> choices = new ArrayList<>();
    if (wanted.size() == types.size() && types.size() <= MOST_PARAMETERS)
      extend(List.of(), choices);
    return choices;
  }

  private void extend(List<String> begun, List<List<String>> choices) {
    if (begun.size() == types.size()) choices.add(begun);
    wanted.forEach(
        (name, suits) -> {
          if (!begun.contains(name) && suits.test(types.get(begun.size())))
            extend(Stream.concat(begun.stream(), Stream.of(name)).toList(), choices);
        });
  }
}

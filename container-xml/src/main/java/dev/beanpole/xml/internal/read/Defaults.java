package dev.beanpole.xml.internal.read;

import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code default-*} attributes in force inside a {@code <beans>} element. */
public record Defaults(
    boolean lazy,
    boolean merge,
    int autowire,
    int dependencyCheck,
    @Nullable String candidates,
    @Nullable String initMethod,
    @Nullable String destroyMethod) {
  static final Defaults NONE = new Defaults(false, false, 0, 0, null, null, null);

  // In the order of their constants in AbstractBeanDefinition.
  public static final List<String> AUTOWIRE_MODES =
      List.of("no", "byName", "byType", "constructor", "autodetect", "default");
  public static final List<String> DEPENDENCY_CHECKS =
      List.of("none", "objects", "simple", "all", "default");

  /** Returns the defaults inside a nested or a root element. */
  Defaults within(Node beans, Checks checks) {
    return new Defaults(
        checks.flag(beans, "default-lazy-init", lazy),
        checks.flag(beans, "default-merge", merge),
        autowire(beans, "default-autowire", checks),
        dependencyCheck(beans, "default-dependency-check", checks),
        text(beans, "default-autowire-candidates", candidates),
        text(beans, "default-init-method", initMethod),
        text(beans, "default-destroy-method", destroyMethod));
  }

  private static @Nullable String text(Node node, String attribute, @Nullable String inherited) {
    String value = node.stripped(attribute);
    return value != null ? value : inherited;
  }

  int autowire(Node node, String attribute, Checks checks) {
    String mode = checks.choice(node, attribute, AUTOWIRE_MODES);
    if ("autodetect".equals(mode))
      checks.legacy(node, attribute, "replace autodetect by constructor or byType");
    return mode == null ? autowire : AUTOWIRE_MODES.indexOf(mode);
  }

  int dependencyCheck(Node node, String attribute, Checks checks) {
    String check = checks.choice(node, attribute, DEPENDENCY_CHECKS);
    if (check != null)
      checks.legacy(
          node,
          attribute,
          check.equals("none")
              ? "remove it"
              : "take what the bean requires as constructor arguments");
    return check == null ? dependencyCheck : DEPENDENCY_CHECKS.indexOf(check);
  }

  public boolean isCandidate(@Nullable String name) {
    if (candidates == null) return true;
    for (String pattern : Strings.tokens(candidates, ",")) {
      if (Strings.matchesWildcards(pattern, name == null ? "" : name)) return true;
    }
    return false;
  }
}

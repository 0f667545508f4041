package dev.beanpole.check.internal;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Gives a check what a web context would have. It goes by names, and is used where container-web is
 * on the class path.
 */
record WebStandins(DryRun dryRun) {
  private static final List<String> SHORT_LIVED = List.of("request", "session");

  void add(ClassLoader loader) {
    if (Classes.find("dev.beanpole.web.ServletContextAware", loader) == null) return;
    dryRun.scopes.addAll(SHORT_LIVED);
    dryRun.scopes.add("application");
    Collections.addAll(
        dryRun.lostNames,
        "servletContext",
        "servletConfig",
        "contextParameters",
        "contextAttributes");
    for (String root : List.of("jakarta.servlet.", "javax.servlet.")) {
      for (String name :
          List.of(
              "ServletContext",
              "ServletConfig",
              "ServletRequest",
              "ServletResponse",
              "http.HttpServletRequest",
              "http.HttpServletResponse",
              "http.HttpSession")) offer(root + name, loader);
    }
    offer("dev.beanpole.web.WebApplicationContext", loader);
    offer("org.springframework.web.context.WebApplicationContext", loader);
  }

  private void offer(String name, ClassLoader loader) {
    Class<?> type = dryRun.classes ? Classes.find(name, loader) : null;
    if (type != null)
      dryRun.container.settings().autowiring().offerFrom(type, () -> new Standin(type, false));
  }

  /**
   * Warns where a singleton would keep one request's or one session's bean for good, also by way of
   * prototypes.
   */
  static void warnOfCaptives(
      List<Analysis.Edge> needed, Function<String, String> scopeOf, Findings findings) {
    Map<String, List<Analysis.Edge>> into =
        needed.stream()
            .collect(
                Collectors.groupingBy(Analysis.Edge::to, LinkedHashMap::new, Collectors.toList()));
    for (String captive : into.keySet()) {
      String scope = scopeOf.apply(captive);
      if (!SHORT_LIVED.contains(scope)) continue;
      Set<String> seen = new HashSet<>();
      for (Deque<Analysis.Edge> todo = new ArrayDeque<>(into.getOrDefault(captive, List.of()));
          !todo.isEmpty(); ) {
        Analysis.Edge edge = todo.remove();
        String holder = scopeOf.apply(edge.from());
        if (holder.equals(BeanDefinition.SCOPE_PROTOTYPE) && seen.add(edge.from()))
          todo.addAll(into.getOrDefault(edge.from(), List.of()));
        if (!holder.equals(BeanDefinition.SCOPE_SINGLETON)) continue;
        findings.about(edge.from(), false);
        findings.add(
            Problems.warning(
                "captive-bean",
                "the singleton '"
                    + edge.from()
                    + "' holds the "
                    + scope
                    + " bean '"
                    + captive
                    + "' with no proxy",
                edge.location(),
                List.of(
                    "add <aop:scoped-proxy/> to '" + captive + "', or inject an ObjectProvider")));
      }
    }
  }
}

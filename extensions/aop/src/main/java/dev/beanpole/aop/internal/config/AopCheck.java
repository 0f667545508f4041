package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.aspect.AnnotatedAspect;
import dev.beanpole.aop.internal.aspect.ParsedPointcut;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.aop.internal.chain.Matching;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.registry.InnerBeans;
import dev.beanpole.factory.internal.spi.Inert;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Matches the pointcut expressions against the beans' classes. It makes only our own advisors,
 * which hold names.
 */
record AopCheck(Container container, Inspection inspection) {
  private static final int MOST_SHOWN = 5;

  void run() {
    Map<Advisor, String> advisors = new LinkedHashMap<>();
    for (Entry entry : container.definitions().all()) {
      try {
        if (entry.definition.hasBeanClass()
            && Inert.class.isAssignableFrom(entry.definition.getBeanClass())
            && container.beans().bean(entry.name) instanceof Advisor advisor)
          advisors.put(advisor, entry.name);
      } catch (BeansException e) {
        // The other faults have been found in the bean's own turn.
        e.getProblems().stream()
            .filter(problem -> problem.code().matches("bad-pointcut|bad-advice|unknown-method"))
            .forEach(
                problem ->
                    inspection.report(
                        Problems.error(
                            problem.code(),
                            problem.message(),
                            problem.location(),
                            problem.notes().stream()
                                .filter(note -> !note.startsWith("needed by"))
                                .toList())));
      }
      InnerBeans.within(entry.definition).forEach(this::checkPlainPointcut);
    }
    Entry creator = container.definitions().entry(ProxyCreators.NAME);
    if (creator == null) return;
    if (ProxyCreators.FOR_ASPECTS.equals(creator.definition.getBeanClassName())
        && Weaver.isPresent()) addAspects(creator, advisors);
    boolean classProxies = creator.definition.getPropertyValues().contains("proxyTargetClass");
    Map<String, Class<?>> beans = advisable(advisors.keySet());
    advisors.forEach(
        (advisor, name) ->
            match(
                advisor, requireNonNull(container.definitions().entry(name)), beans, classProxies));
  }

  private void checkPlainPointcut(BeanDefinition definition) {
    Object text = definition.getPropertyValues().get("expression");
    if (text == null
        || !String.valueOf(definition.getBeanClassName())
            .matches(".*\\.AspectJExpressionPointcut(Advisor)?")
        || definition.getPropertyValues().contains("parameterNames")
        || text.toString().matches("(?s).*[$#]\\{.*")) return;
    try {
      weaver().parse(text.toString(), null, Map.of());
    } catch (Weaver.BadPointcut e) {
      e.at(definition.getSource()).problems().forEach(inspection::report);
    }
  }

  private Weaver weaver() {
    return Weaver.of(container.factory(Object.class));
  }

  private void addAspects(Entry creator, Map<Advisor, String> advisors) {
    List<Pattern> includes =
        creator.definition.getPropertyValues().get("includePatterns") instanceof List<?> listed
            ? listed.stream().map(pattern -> Pattern.compile(String.valueOf(pattern))).toList()
            : List.of();
    for (AnnotatedAspect aspect : AspectProxyCreator.aspectsOf(container, includes)) {
      try {
        if (container.definitions().entry(aspect.name()) != null)
          aspect
              .advisors(container.definitions().sourceOf(aspect.name()))
              .forEach(advisor -> advisors.put(advisor, aspect.name()));
      } catch (Fault e) {
        e.problems().forEach(inspection::report);
      }
    }
  }

  private Map<String, Class<?>> advisable(Set<Advisor> advisors) {
    Map<String, Class<?>> beans = new LinkedHashMap<>();
    for (String name : container.queries().namesFor(Object.class, true, false)) {
      Entry entry = container.definitions().entry(name);
      Type type =
          entry == null
                  || entry.definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE
                  || entry.definition.hasAttribute(ScopedProxies.STANDS_FOR)
              ? null
              : container.oracle().typeOf(name, false);
      if (type != null
          && !Infrastructure.includes(Types.raw(type))
          && !AnnotatedAspect.isAspect(Types.raw(type))) beans.put(name, Types.raw(type));
    }
    for (Advisor advisor : advisors) {
      if (advisor instanceof AdvisorBeans.OfAspect advice) beans.remove(advice.aspect());
    }
    return beans;
  }

  private void match(
      Advisor advisor, Entry owner, Map<String, Class<?>> beans, boolean classProxies) {
    if (advisor instanceof PointcutAdvisor pointed
        && !(pointed.getPointcut() instanceof ParsedPointcut)) return;
    Object position = owner.definition.getSource();
    Set<String> missed = new TreeSet<>();
    boolean any = false;
    for (Map.Entry<String, Class<?>> bean : beans.entrySet()) {
      var subject =
          new Expression.Subject(
              bean.getValue(),
              Infrastructure.labelsOf(bean.getKey(), false, bean.getValue(), container),
              true);
      if (!Matching.canApply(advisor, subject)) continue;
      any = true;
      inspection.link(
          bean.getKey(),
          advisor instanceof AdvisorElement element
              ? container.definitions().canonical(element.bean)
              : owner.name,
          "advised: " + advisor,
          position);
      if (advisor instanceof PointcutAdvisor pointed)
        Matching.methods(pointed.getPointcut(), subject)
            .forEach(
                method ->
                    noteIfMissed(
                        method,
                        classProxies
                            || Stream.of(bean.getValue().getInterfaces())
                                .noneMatch(type -> Members.declares(type, method)),
                        missed));
    }
    String subject =
        advisor instanceof PointcutAdvisor pointed
            ? "the pointcut "
                + weaver().show(((ParsedPointcut) pointed.getPointcut()).expression().text())
            : "the type pattern of the " + advisor;
    if (!any)
      inspection.report(
          Problems.warning(
              "unmatched-pointcut", subject + " matches no bean", position, List.of()));
    if (!missed.isEmpty())
      inspection.report(
          Problems.warning(
              "not-intercepted",
              subject
                  + " matches "
                  + missed.size()
                  + (missed.size() == 1 ? " method" : " methods")
                  + " that a proxy cannot intercept",
              position,
              missed.stream().limit(MOST_SHOWN).toList()));
  }

  private static void noteIfMissed(Method method, boolean bySubclass, Set<String> missed) {
    int closed =
        method.getModifiers()
            & (Modifier.PRIVATE | Modifier.STATIC | (bySubclass ? Modifier.FINAL : 0));
    if (closed != 0 && !Classes.isJdk(method.getDeclaringClass()))
      missed.add(
          Types.name(method.getDeclaringClass())
              + "."
              + Members.signature(method, null)
              + " is "
              + Modifier.toString(closed));
  }
}

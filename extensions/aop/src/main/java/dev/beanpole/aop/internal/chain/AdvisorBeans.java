package dev.beanpole.aop.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The advisors among a container's beans, and which of them apply to a bean. */
public final class AdvisorBeans {
  /** Gives the advisors of the {@code @Aspect} beans. */
  public interface Aspects {
    List<Advisor> aspectAdvisors();

    /** An aspect is never advised. */
    boolean isAspect(Class<?> type);
  }

  /** An advisor for one method of an aspect. */
  public interface OfAspect {
    String aspect();

    /**
     * Returns the place among the aspect's advice as a bean file has it, or -1 where the kinds of
     * advice decide.
     */
    int position();

    boolean runsAfter();
  }

  private record Named(@Nullable String name, Advisor advisor, Object bean) {}

  private record Found(
      List<Named> advisors, List<String> unfinished, Map<Class<?>, Nesting> byClass) {}

  private final Container container;
  private final String prefix;
  private final @Nullable Aspects aspects;

  /** For each advisor in the making, the beans that have had to do without it. */
  private final Map<String, Map<String, Expression.Subject>> passedOver = new ConcurrentHashMap<>();

  private volatile @Nullable Found complete;

  public AdvisorBeans(Container container, String prefix, @Nullable Aspects aspects) {
    this.container = container;
    this.prefix = prefix;
    this.aspects = aspects;
  }

  /** Makes the advisors, so that which beans they find unfinished is not left to a race. */
  public void prepare() {
    try {
      find();
    } catch (Fault e) {
      throw e.toException(null);
    }
  }

  /** Returns the advisors for a bean, which may be none. */
  public Nesting applyingTo(String name, Expression.Subject subject) {
    Found all = find();
    for (Named each : all.advisors) {
      if (each.advisor instanceof OfAspect advice
          && container.definitions().canonical(advice.aspect()).equals(name))
        return Nesting.of(List.of());
    }
    for (String advisor : all.unfinished)
      passedOver.computeIfAbsent(advisor, unused -> new ConcurrentHashMap<>()).put(name, subject);
    Nesting known = all.byClass.get(subject.type());
    if (known != null) return known;
    boolean introduced =
        all.advisors.stream()
            .anyMatch(
                each ->
                    each.advisor instanceof DefaultIntroductionAdvisor && applies(each, subject));
    var whole = new Expression.Subject(subject.type(), subject.names(), introduced);
    Nesting found =
        Nesting.byOrder(
            all.advisors.stream()
                .filter(each -> applies(each, whole))
                .map(each -> new Nesting.Member(each.advisor, each.bean))
                .toList(),
            container);
    if (all.advisors.stream().noneMatch(each -> Matching.looksAtNames(each.advisor)))
      all.byClass.put(subject.type(), found);
    return found;
  }

  /**
   * Takes a bean that has been set up. If it is an advisor that came too late for some, warns of
   * those.
   */
  public void made(String name, Object bean) {
    Advisor advisor = passedOver.containsKey(name) ? SpringAop.advisor(bean) : null;
    Map<String, Expression.Subject> early = advisor == null ? null : passedOver.remove(name);
    if (advisor == null || early == null) return;
    early.forEach(
        (missed, subject) -> {
          if (applies(new Named(name, advisor, bean), subject))
            Infrastructure.warnOfMissedAdvice(
                missed, "the advisor '" + name + "' needs it", container);
        });
  }

  private boolean applies(Named each, Expression.Subject subject) {
    try {
      return Matching.canApply(each.advisor, subject);
    } catch (Weaver.BadPointcut e) {
      throw e.at(each.name == null ? null : container.definitions().sourceOf(each.name));
    }
  }

  /**
   * An advisor that this thread is making, or needs a bean that is, is passed over, and sought
   * again for the next bean.
   */
  private Found find() {
    Found known = complete;
    if (known != null) return known;
    List<String> names =
        new ArrayList<>(container.queries().namesIncludingAncestors(Advisor.class, false));
    names.addAll(container.queries().namesForInterfaceNamed(SpringAop.PACKAGE + "Advisor", true));
    names.removeIf(name -> !name.startsWith(prefix));
    known = new Found(new ArrayList<>(), new ArrayList<>(), new ConcurrentHashMap<>());
    boolean shared = true;
    for (String name : names) {
      Object bean = fetch(name);
      shared &=
          bean != null
              && (!container.oracle().isLocal(name) || container.oracle().isSingleton(name, false));
      if (bean == null) {
        known.unfinished.add(name);
      } else {
        known.advisors.add(new Named(name, requireNonNull(SpringAop.advisor(bean)), bean));
        made(name, bean);
      }
    }
    for (Advisor advisor : aspects == null ? List.<Advisor>of() : aspects.aspectAdvisors())
      known.advisors.add(new Named(null, advisor, advisor));
    if (shared) complete = known;
    return known;
  }

  private @Nullable Object fetch(String name) {
    try {
      Object bean = container.store().isInCreationHere(name) ? null : container.beans().bean(name);
      // Threads that wait for each other lend their unfinished beans.
      return container.store().isInCreation(name) ? null : bean;
    } catch (BeanCreationException e) {
      if (!e.contains(BeanCurrentlyInCreationException.class)) throw e;
      return null;
    }
  }
}

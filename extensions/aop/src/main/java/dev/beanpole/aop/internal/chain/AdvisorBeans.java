package dev.beanpole.aop.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The advisors among a container's beans, and which of them apply to a bean. */
public final class AdvisorBeans {
  /** Gives the advisors of the {@code @Aspect} beans. */
  public interface Aspects {
    List<Advisor> aspectAdvisors();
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

  private record Named(@Nullable String name, Advisor advisor, int order) {}

  private record Complete(List<Named> advisors, Map<Class<?>, List<Advisor>> byClass) {}

  private final Container container;
  private final String prefix;
  private final @Nullable Aspects aspects;
  private volatile @Nullable Complete complete;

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

  /** Returns the advisors for a bean, outermost first. */
  public List<Advisor> applyingTo(String name, Expression.Subject subject) {
    Complete all = find();
    for (Named each : all.advisors) {
      if (each.advisor instanceof OfAspect advice && advice.aspect().equals(name)) return List.of();
    }
    List<Advisor> known = all.byClass.get(subject.type());
    if (known != null) return known;
    boolean introduced =
        all.advisors.stream()
            .anyMatch(
                each ->
                    each.advisor instanceof DefaultIntroductionAdvisor && applies(each, subject));
    var whole = new Expression.Subject(subject.type(), subject.names(), introduced);
    // Among equals, the introductions are outermost.
    List<Named> found =
        all.advisors.stream()
            .filter(each -> applies(each, whole))
            .sorted(
                Comparator.comparingInt(Named::order)
                    .thenComparing(each -> !(each.advisor instanceof DefaultIntroductionAdvisor)))
            .toList();
    List<Advisor> sorted = AdviceOrder.withinAspects(found.stream().map(Named::advisor).toList());
    if (all.advisors.stream()
        .noneMatch(
            each ->
                each.advisor instanceof PointcutAdvisor pointed
                    && pointed.getPointcut().getMethodMatcher() instanceof Expression.Holder holder
                    && holder.expression().looksAtNames())) all.byClass.put(subject.type(), sorted);
    return sorted;
  }

  private boolean applies(Named each, Expression.Subject subject) {
    try {
      return Matching.canApply(each.advisor, subject);
    } catch (Weaver.BadPointcut e) {
      throw Fault.of(
          "bad-pointcut",
          String.valueOf(e.getMessage()),
          each.name == null ? null : container.definitions().sourceOf(each.name),
          null);
    }
  }

  /**
   * An advisor that this thread is making, or needs a bean that is, is passed over, and sought
   * again for the next bean.
   */
  private Complete find() {
    Complete known = complete;
    if (known != null) return known;
    List<String> names =
        new ArrayList<>(container.queries().namesIncludingAncestors(Advisor.class, false));
    names.addAll(container.queries().namesForInterfaceNamed(SpringAop.PACKAGE + "Advisor", true));
    names.removeIf(name -> !name.startsWith(prefix));
    List<Named> found = new ArrayList<>();
    boolean shared = true;
    for (String name : names) {
      Object bean = fetch(name);
      shared &=
          bean != null
              && (!container.oracle().isLocal(name) || container.oracle().isSingleton(name, false));
      if (bean != null)
        found.add(
            new Named(
                name, requireNonNull(SpringAop.advisor(bean)), AdviceOrder.of(bean, container)));
    }
    for (Advisor advisor : aspects == null ? List.<Advisor>of() : aspects.aspectAdvisors())
      found.add(new Named(null, advisor, AdviceOrder.of(advisor, container)));
    known = new Complete(found, new ConcurrentHashMap<>());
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

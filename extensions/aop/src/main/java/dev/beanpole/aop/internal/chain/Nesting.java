package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.factory.internal.Container;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The advisors of one bean. Their order may be unknown when its proxy is made, since an aspect may
 * need the bean that it advises. It is then worked out when it is first needed.
 */
public abstract class Nesting {
  /** The bean is what states the order, which for an adapted advisor is not the advisor. */
  record Member(Advisor advisor, Object bean) {}

  private Nesting() {}

  /** Returns the advisors in some order, and makes no bean. */
  public abstract List<Advisor> members();

  /** Tells whether {@link #sorted} is for good, and makes no bean. */
  public boolean isSettled() {
    return true;
  }

  /** Returns the advisors, the outermost first. */
  public List<Advisor> sorted() {
    return members();
  }

  /** Returns a nesting that stays as it is listed. */
  public static Nesting of(List<Advisor> advisors) {
    return new Nesting() {
      @Override
      public List<Advisor> members() {
        return advisors;
      }
    };
  }

  static Nesting byOrder(List<Member> members, Container container) {
    return members.size() < 2
        ? of(members.stream().map(Member::advisor).toList())
        : new ByOrder(members, container);
  }

  /** Returns these advisors between others, whose places are fixed. */
  public final Nesting between(List<Advisor> outer, List<Advisor> inner) {
    if (outer.isEmpty() && inner.isEmpty()) return this;
    Nesting middle = this;
    return new Nesting() {
      @Override
      public List<Advisor> members() {
        return Stream.of(outer, middle.members(), inner).flatMap(List::stream).toList();
      }

      @Override
      public boolean isSettled() {
        return middle.isSettled();
      }

      @Override
      public List<Advisor> sorted() {
        return Stream.of(outer, middle.sorted(), inner).flatMap(List::stream).toList();
      }
    };
  }

  private static final class ByOrder extends Nesting {
    private final List<Member> members;
    private final Container container;
    private volatile @Nullable List<Advisor> settled;

    ByOrder(List<Member> members, Container container) {
      this.members = members;
      this.container = container;
    }

    @Override
    public List<Advisor> members() {
      return members.stream().map(Member::advisor).toList();
    }

    @Override
    public boolean isSettled() {
      return settled != null
          || members.stream()
              .allMatch(
                  each -> !(each.bean instanceof AdviceOrder.Late late) || late.isOrderSettled());
    }

    @Override
    public List<Advisor> sorted() {
      List<Advisor> known = settled;
      if (known != null) return known;
      // Asking makes the aspects, but only answers that are given once they are finished may be
      // kept.
      boolean lasts = isSettled();
      IdentityHashMap<Advisor, Integer> orders = new IdentityHashMap<>();
      members.forEach(each -> orders.put(each.advisor, AdviceOrder.of(each.bean, container)));
      // Among equals, the introductions are outermost.
      Comparator<Advisor> outermost =
          Comparator.<Advisor, Integer>comparing(orders::get)
              .thenComparing(each -> !(each instanceof DefaultIntroductionAdvisor));
      known = AdviceOrder.withinAspects(members().stream().sorted(outermost).toList());
      if (lasts) settled = known;
      return known;
    }
  }
}

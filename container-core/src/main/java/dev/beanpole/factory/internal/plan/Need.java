package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.spi.Expressions;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An edge of a plan: something that must be fetched before values can be put together. */
public sealed interface Need {
  Site site();

  /**
   * A bean by name.
   *
   * @param name the name, or an expression's template that gives it
   * @param wiredAs the type that autowiring chose it for, or null if it was named
   * @param arguments what the caller of {@code getBean} passed, if anything
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Bean(
      Object name,
      boolean inParent,
      @Nullable Class<?> wiredAs,
      @Nullable Object @Nullable [] arguments,
      Site site)
      implements Need {
    public static Bean named(String name, Site site) {
      return new Bean(name, false, null, null, site);
    }

    public boolean autowired() {
      return wiredAs != null;
    }
  }

  /** The one bean of a type. */
  record Typed(Class<?> type, Site site) implements Need {}

  /** A bean's name, checked to exist. */
  record Name(Object name, Site site) implements Need {}

  /** The value of an expression. */
  record Computed(Expressions.Template template, Site site) implements Need {}

  /** A new inner bean. It is planned when it is first needed. */
  record Inner(
      @Nullable String name,
      AbstractBeanDefinition definition,
      Site site,
      AtomicReference<@Nullable BeanPlan> plan)
      implements Need {}
}

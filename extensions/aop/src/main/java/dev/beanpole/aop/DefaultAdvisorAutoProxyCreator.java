package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.aop.internal.chain.Nesting;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.lifecycle.BeanNameAware;
import org.jspecify.annotations.Nullable;

/**
 * Proxies each bean that any {@link Advisor} among the beans applies to. The advisors nest by their
 * order, the lowest outermost.
 */
public class DefaultAdvisorAutoProxyCreator extends AutoProxyCreator implements BeanNameAware {
  private boolean usePrefix;
  private @Nullable String prefix;
  private @Nullable AdvisorBeans advisors;

  public DefaultAdvisorAutoProxyCreator() {}

  /** Sets whether only the advisors count whose names start with the prefix. */
  public void setUsePrefix(boolean usePrefix) {
    this.usePrefix = usePrefix;
  }

  /** Sets the prefix, which is otherwise this bean's name and a dot. */
  public void setAdvisorBeanNamePrefix(@Nullable String prefix) {
    this.prefix = prefix;
  }

  @Override
  public void setBeanName(String name) {
    if (prefix == null) prefix = name + ".";
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    super.setBeanFactory(factory);
    container().plugins().addPreparation(() -> advisors().prepare());
  }

  @Override
  final @Nullable Nesting advisorsFor(String name, Expression.Subject subject) {
    if (this instanceof AdvisorBeans.Aspects aspects && aspects.isAspect(subject.type()))
      return null;
    Nesting found = advisors().applyingTo(name, subject);
    return found.members().isEmpty() ? null : found;
  }

  @Override
  final void madeInfrastructure(String name, Object bean) {
    advisors().made(name, bean);
  }

  private synchronized AdvisorBeans advisors() {
    AdvisorBeans known = advisors;
    if (known == null) {
      known =
          new AdvisorBeans(
              container(),
              usePrefix ? requireNonNull(prefix) : "",
              this instanceof AdvisorBeans.Aspects aspects ? aspects : null);
      advisors = known;
    }
    return known;
  }
}

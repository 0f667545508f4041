package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.pointcut.AspectJExpressionPointcut;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.spi.Inert;
import dev.beanpole.lifecycle.InitializingBean;
import org.jspecify.annotations.Nullable;

/**
 * The bean of an {@code aop:pointcut}. Only its syntax can be checked by itself, since the advice
 * gives its variables their types.
 */
@SuppressWarnings("serial")
public final class PointcutElement extends AspectJExpressionPointcut
    implements InitializingBean, Inert {
  private @Nullable BeanFactory factory;

  public PointcutElement() {}

  @Override
  public void setBeanFactory(BeanFactory factory) {
    super.setBeanFactory(factory);
    this.factory = factory;
  }

  @Override
  public void afterPropertiesSet() {
    try {
      Weaver.of(factory).checkSyntax(requireNonNull(getExpression()));
    } catch (Weaver.BadPointcut e) {
      throw e.at(null);
    }
  }
}

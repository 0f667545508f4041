package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspect.ParsedPointcut;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.AdviceBean;
import dev.beanpole.aop.internal.chain.AdviceOrder;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.pointcut.AspectJExpressionPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Inert;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.InitializingBean;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import java.lang.reflect.Type;
import java.util.Map;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * The bean of an {@code aop:advisor}, and the base of those of an aspect's advice. It holds names,
 * and makes no bean until one is needed.
 */
public class AdvisorElement
    implements PointcutAdvisor,
        AdviceOrder.Late,
        BeanFactoryAware,
        InitializingBean,
        SmartInitializingSingleton,
        Inert {
  String bean = "";
  @Nullable Integer order;
  private @Nullable String expression;
  private @Nullable String pointcutName;
  private @Nullable Container container;
  private volatile @Nullable Pointcut pointcut;
  private volatile @Nullable AdviceBean adviceBean;

  public AdvisorElement() {}

  /** Sets the name of the advice, or of the aspect. */
  public void setBean(String bean) {
    this.bean = bean;
  }

  public void setOrder(int order) {
    this.order = order;
  }

  public void setPointcut(String expression) {
    this.expression = expression;
  }

  public void setPointcutRef(String name) {
    this.pointcutName = name;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    container = Container.of(factory);
    adviceBean = new AdviceBean(bean, container);
  }

  final AdviceBean adviceBean() {
    return requireNonNull(adviceBean);
  }

  final Weaver weaver() {
    try {
      return Weaver.of(container().factory(Object.class));
    } catch (Weaver.BadPointcut e) {
      throw e.at(null);
    }
  }

  final Container container() {
    return requireNonNull(container);
  }

  /** Returns the class of the advice or aspect. A factory is made only if nothing else tells. */
  final Class<?> typeOfBean() {
    Type type = container().oracle().typeOf(bean, true);
    return TargetMethods.userClass(
        type != null && type != Object.class
            ? Types.raw(type)
            : container().beans().bean(bean).getClass());
  }

  @Override
  public void afterPropertiesSet() {
    Type type = container().oracle().typeOf(bean, false);
    if (type instanceof Class<?> known
        && !known.isInterface()
        && known != Object.class
        && !Advice.class.isAssignableFrom(known))
      throw Fault.of(
          "bad-advice",
          "bean '" + bean + "' is a " + known.getName() + ", which is no advice",
          null);
    bind(Map.of());
  }

  @Override
  public void afterSingletonsInstantiated() {
    adviceBean().keep();
  }

  /** Returns the pointcut's expression, or null if it is a bean of another kind. */
  final @Nullable String expression() {
    if (pointcutName == null) return expression;
    return container().beans().bean(pointcutName) instanceof AspectJExpressionPointcut named
        ? named.getExpression()
        : null;
  }

  final Pointcut bind(Map<String, Class<?>> variables) {
    String text = expression();
    Entry named = pointcutName == null ? null : container().definitions().entry(pointcutName);
    Pointcut bound =
        text != null
            ? ParsedPointcut.of(
                text,
                null,
                variables,
                weaver(),
                named == null ? null : named.definition.getSource())
            : SpringAop.as(Pointcut.class, container().beans().bean(requireNonNull(pointcutName)));
    if (bound == null || (text == null && !variables.isEmpty()))
      throw Fault.of(
          "bad-pointcut",
          "bean '"
              + pointcutName
              + "' is no pointcut"
              + (bound == null ? "" : " expression, so it cannot bind " + variables.keySet()),
          null);
    pointcut = bound;
    return bound;
  }

  @Override
  public Pointcut getPointcut() {
    return requireNonNull(pointcut);
  }

  @Override
  public Advice getAdvice() {
    return adviceBean().once(Advice.class);
  }

  @Override
  public int getOrder() {
    return order != null ? order : adviceBean().order();
  }

  @Override
  public boolean isOrderSettled() {
    return order != null || adviceBean().isOrderSettled();
  }

  @Override
  public String toString() {
    return "advice";
  }
}

package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.internal.reflect.Delegation;
import dev.beanpole.internal.reflect.Proxies;
import org.jspecify.annotations.Nullable;

/** Creates, wires and destroys objects that the factory does not keep. */
public record UnmanagedBeans(Assembler assembler) {
  private static final String PROTOTYPE = BeanDefinition.SCOPE_PROTOTYPE;

  /** Makes an object by its constructor without parameters, or else by an autowired one. */
  public Object create(Class<?> type) {
    boolean plain =
        assembler.settings.classes().of(type).constructors().stream()
            .anyMatch(constructor -> constructor.getParameterCount() == 0);
    return create(
        type,
        plain ? AbstractBeanDefinition.AUTOWIRE_NO : AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR,
        false,
        true);
  }

  /** Makes an object, with or without its init callbacks and processors. */
  public Object create(
      Class<?> type, int autowireMode, boolean dependencyCheck, boolean initialize) {
    return run(
        type.getName(),
        new RootBeanDefinition(type, autowireMode, dependencyCheck),
        BeanFrame.Stage.START,
        initialize ? BeanFrame.Stage.INITIALIZE : BeanFrame.Stage.SET,
        null);
  }

  public void autowire(Object bean, int autowireMode, boolean dependencyCheck) {
    Class<?> type = bean.getClass();
    populate(
        bean, type.getName(), new RootBeanDefinition(type, autowireMode, dependencyCheck), false);
  }

  /** Autowires and sets an object's properties, and optionally initialises it. */
  public Object populate(
      Object bean, String name, AbstractBeanDefinition definition, boolean initialize) {
    return run(
        name,
        forObject(definition, bean),
        BeanFrame.Stage.VETO,
        initialize ? BeanFrame.Stage.INITIALIZE : BeanFrame.Stage.SET,
        bean);
  }

  /** Sets only the properties that the definition states. */
  public void applyProperties(Object bean, String name, AbstractBeanDefinition definition) {
    RootBeanDefinition plain =
        new RootBeanDefinition(
            bean.getClass(), null, new MutablePropertyValues(definition.getPropertyValues()));
    plain.setSource(definition.getSource());
    plain.setSynthetic(true);
    run(name, plain, BeanFrame.Stage.PROCESS, BeanFrame.Stage.SET, bean);
  }

  public Object initialize(Object bean, String name) {
    return run(
        name,
        new RootBeanDefinition(bean.getClass()),
        BeanFrame.Stage.INITIALIZE,
        BeanFrame.Stage.INITIALIZE,
        bean);
  }

  public void destroy(Object bean) {
    destroy(bean, bean.getClass().getName(), new RootBeanDefinition());
  }

  public void destroy(Object given, String name, AbstractBeanDefinition definition) {
    // The callbacks go to the bean itself, as they do when its scope ends.
    Delegation proxy = Proxies.delegationOf(given);
    Object bean =
        proxy != null && proxy.replacesBean() ? requireNonNull(proxy.fixedTarget()) : given;
    try {
      Destroyer destroyer =
          Destroyer.of(
              assembler, assembler.planner.plan(name, forObject(definition, bean)), bean, name);
      if (destroyer != null) destroyer.destroy();
    } catch (Fault e) {
      throw e.toException(name);
    }
  }

  /** The object exists, so what the definition says about making one does not matter. */
  private static AbstractBeanDefinition forObject(AbstractBeanDefinition definition, Object bean) {
    RootBeanDefinition copy = new RootBeanDefinition(definition);
    copy.setBeanClass(bean.getClass());
    copy.setFactoryBeanName(null);
    return copy;
  }

  private Object run(
      String name,
      AbstractBeanDefinition definition,
      BeanFrame.Stage first,
      BeanFrame.Stage last,
      @Nullable Object bean) {
    try {
      return FactoryBeanAdapter.unwrap(
          assembler.run(
              new BeanFrame(assembler, assembler.planner.plan(name, definition), name, PROTOTYPE)
                  .between(first, last, bean)));
    } catch (Fault e) {
      throw e.toException(name);
    }
  }
}

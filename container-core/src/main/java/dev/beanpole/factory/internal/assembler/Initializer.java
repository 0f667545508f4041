package dev.beanpole.factory.internal.assembler;

import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.Method;
import java.util.List;

/** Runs a bean's callbacks from the aware ones to its init method. */
record Initializer(Assembler assembler, BeanPlan plan, String name) {
  /** Returns the bean, or what the processors replaced it by before its init callbacks. */
  Object initialize(Object raw, Processors processors) {
    assembler.plugins.vet(raw.getClass(), plan.subject(), plan.source());
    String step = "an aware callback";
    Object bean;
    try {
      for (Dialect dialect : assembler.plugins.serving(raw.getClass()))
        dialect.makeAware(raw, name);
      step = "a post-processor";
      bean = processors.beforeInitialization(raw, name);
    } catch (Throwable e) {
      throw assembler.faults.threw(plan.subject(), step, e, plan.source());
    }
    callInitMethods(bean);
    return bean;
  }

  void callInitMethods(Object bean) {
    try {
      Method init = LifecycleMethods.init(plan, bean.getClass(), assembler.settings);
      List<Method> annotated =
          LifecycleMethods.contributed(plan, bean.getClass(), true, assembler.settings);
      for (int i = 0; i < annotated.size(); i++) call(annotated.get(i), bean);
      if (init != null
          && (LifecycleMethods.isAmong(init, annotated) || !plan.calls(init.getName(), true)))
        init = null;
      for (Dialect dialect : assembler.plugins.serving(bean.getClass())) {
        if (!dialect.isInitializing(bean)) continue;
        if (!LifecycleMethods.hasNamed("afterPropertiesSet", annotated)
            && plan.calls("afterPropertiesSet", true)) dialect.initialize(bean);
        if (init != null && init.getName().equals("afterPropertiesSet")) init = null;
        break;
      }
      if (init != null) call(init, bean);
    } catch (Throwable e) {
      throw assembler.faults.threw(plan.subject(), "afterPropertiesSet()", e, plan.source());
    }
  }

  private void call(Method method, Object bean) {
    try {
      Members.call(method, bean);
    } catch (Throwable e) {
      throw assembler.faults.threw(plan.subject(), method.getName() + "()", e, plan.source());
    }
  }
}

package dev.beanpole.factory.internal.assembler;

import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.settings.Diagnostics;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.DestructionAwareBeanPostProcessor;
import dev.beanpole.lifecycle.DisposableBean;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean's destroy callbacks. One that fails is logged, and the rest still run. */
record Destroyer(
    Diagnostics diagnostics,
    String name,
    Object bean,
    List<DestructionAwareBeanPostProcessor> processors,
    List<Method> annotated,
    @Nullable Dialect callback,
    List<Method> methods)
    implements DisposableBean, Runnable {
  /** Returns null if there is nothing to do when the bean goes. */
  static @Nullable Destroyer of(Assembler assembler, BeanPlan plan, Object bean, String name) {
    List<DestructionAwareBeanPostProcessor> processors = assembler.plugins.processors().destruction;
    if (!processors.isEmpty())
      processors =
          processors.stream().filter(processor -> processor.requiresDestruction(bean)).toList();
    Dialect callback = null;
    for (Dialect dialect : assembler.plugins.serving(bean.getClass())) {
      if (callback == null && dialect.isDisposable(bean)) callback = dialect;
    }
    Method method =
        LifecycleMethods.destroy(plan, bean.getClass(), callback != null, assembler.settings);
    if (method != null && callback != null && method.getName().equals("destroy")) method = null;
    List<Method> annotated =
        LifecycleMethods.contributed(plan, bean.getClass(), false, assembler.settings);
    if (method != null
        && (LifecycleMethods.isAmong(method, annotated) || !plan.calls(method.getName(), false)))
      method = null;
    if (callback != null
        && (LifecycleMethods.hasNamed("destroy", annotated) || !plan.calls("destroy", false)))
      callback = null;
    if (processors.isEmpty() && annotated.isEmpty() && callback == null && method == null)
      return null;
    return new Destroyer(
        assembler.diagnostics,
        name,
        bean,
        processors,
        annotated,
        callback,
        method == null ? List.of() : List.of(method));
  }

  @Override
  public void run() {
    destroy();
  }

  @Override
  public void destroy() {
    for (DestructionAwareBeanPostProcessor processor : processors) {
      try {
        processor.postProcessBeforeDestruction(bean, name);
      } catch (Throwable e) {
        warn("a post-processor", e);
      }
    }
    call(annotated);
    try {
      if (callback != null) callback.dispose(bean);
    } catch (Throwable e) {
      warn("destroy()", e);
    }
    call(methods);
  }

  private void call(List<Method> destroyMethods) {
    for (Method method : destroyMethods) {
      try {
        Members.call(
            method, bean, method.getParameterCount() == 0 ? new Object[0] : new Object[] {true});
      } catch (Throwable e) {
        warn(method.getName() + "()", e);
      }
    }
  }

  private void warn(String step, Throwable thrown) {
    diagnostics.warn(
        "destroying bean '" + name + "': " + step + " threw " + thrown.getClass().getName(),
        thrown);
  }
}

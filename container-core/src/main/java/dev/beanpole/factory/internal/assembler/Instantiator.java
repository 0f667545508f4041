package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.internal.reflect.Kotlin;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** Calls a bean's constructor, factory method or supplier. */
record Instantiator(Assembler assembler, BeanPlan plan) {
  /** Without a call, the definition's supplier makes the bean. */
  Object make(@Nullable Call call, @Nullable Object factory, @Nullable Object[] autowired) {
    if (call == null) {
      assembler.suppliers.incrementAndGet();
      try {
        return NullBean.wrap(requireNonNull(plan.definition().getInstanceSupplier()).get());
      } catch (Throwable e) {
        throw assembler.faults.threw(plan.subject(), "its supplier", e, plan.source());
      } finally {
        assembler.suppliers.decrementAndGet();
      }
    }
    Executable executable = call.executable();
    @Nullable Object[] arguments = call.values();
    for (int i = 0, next = 0; i < call.sources().length; i++) {
      if (call.sources()[i] < 0) arguments[i] = autowired[next++];
    }
    boolean subclassed = executable instanceof Constructor && !plan.overrides().isEmpty();
    try {
      Object receiver = factory == null ? null : Proxies.receiver(factory, executable);
      Kotlin kotlin = subclassed ? null : defaultsFor(executable, arguments);
      if (kotlin != null) return NullBean.wrap(kotlin.call(executable, receiver, arguments));
      return subclassed
          ? new MethodInjection(assembler, plan).instantiate(executable, arguments)
          : NullBean.wrap(Members.call(executable, receiver, arguments));
    } catch (Throwable e) {
      throw assembler.faults.threw(
          plan.subject(), Members.signature(executable, null), e, plan.source());
    }
  }

  /** Returns what can put defaults in the place of null arguments, or null. */
  static @Nullable Kotlin defaultsFor(Executable executable, @Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument == null) return Kotlin.of(executable);
    }
    return null;
  }
}

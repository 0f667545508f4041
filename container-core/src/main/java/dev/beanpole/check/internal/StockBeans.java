package dev.beanpole.check.internal;

import dev.beanpole.check.internal.Analysis.Timing;
import dev.beanpole.config.FieldRetrievingFactoryBean;
import dev.beanpole.config.ListFactoryBean;
import dev.beanpole.config.MapFactoryBean;
import dev.beanpole.config.MethodInvokingBean;
import dev.beanpole.config.MethodInvokingFactoryBean;
import dev.beanpole.config.ObjectFactoryCreatingFactoryBean;
import dev.beanpole.config.PropertiesFactoryBean;
import dev.beanpole.config.PropertyPathFactoryBean;
import dev.beanpole.config.SetFactoryBean;
import dev.beanpole.convert.internal.Setters;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import dev.beanpole.lifecycle.BeanNameAware;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks our own factory beans by setting one up as far as the call to the user's code. */
record StockBeans(DependencyWalker walker, BeanPlan plan) {
  private static final Set<Class<?>> KNOWN =
      Set.of(
          FieldRetrievingFactoryBean.class,
          MethodInvokingBean.class,
          MethodInvokingFactoryBean.class,
          PropertiesFactoryBean.class,
          ListFactoryBean.class,
          SetFactoryBean.class,
          MapFactoryBean.class);

  /** Tells whether only the definition of such a bean gives the type of its product. */
  static boolean tellsType(@Nullable Class<?> type) {
    return type == FieldRetrievingFactoryBean.class || type == MethodInvokingFactoryBean.class;
  }

  /**
   * Returns the type of the product, if that was found out.
   *
   * @param complete whether there is a call for each property
   */
  @Nullable Class<?> check(Class<?> type, Map<String, Setters.Bound> calls, boolean complete) {
    if (type == PropertyPathFactoryBean.class || type == ObjectFactoryCreatingFactoryBean.class)
      checkTarget(type, calls);
    if (!complete || !KNOWN.contains(type)) return null;
    boolean settled = true;
    try {
      Object bean = Members.instantiate(type);
      for (Setters.Bound call : calls.values()) {
        if (call.value() instanceof Standin standin) {
          if (call.setter().type() != Object.class || standin.equals(Standin.UNKNOWN)) return null;
          settled &= BeanCheck.isSettled(standin);
        }
        Members.call(call.setter().method(), bean, call.value());
      }
      return prepare(bean);
    } catch (Throwable e) {
      String said =
          e instanceof ClassNotFoundException
              ? "the class '" + e.getMessage() + "' is not on the class path"
              : String.valueOf(e.getMessage());
      List<String> lines = walker.dryRun.container.diagnostics().scrub(said).lines().toList();
      Problem problem =
          Problems.error(
              codeOf(e),
              plan.subject() + ": " + lines.get(0),
              plan.source(),
              lines.subList(1, lines.size()));
      walker.report(
          new Fault(
              Fault.Kind.CREATION,
              settled ? problem : Findings.atRunTime(problem, "the target may be of a subtype"),
              null));
      return null;
    }
  }

  private static String codeOf(Throwable thrown) {
    if (thrown instanceof ClassNotFoundException || thrown instanceof LinkageError)
      return "unknown-class";
    if (thrown instanceof NoSuchFieldException) return "unknown-property";
    return thrown instanceof NoSuchMethodException
        ? "unknown-method"
        : thrown instanceof IOException ? "unreadable" : "bad-value";
  }

  private @Nullable Class<?> prepare(Object bean) throws Exception {
    if (bean instanceof BeanNameAware aware) aware.setBeanName(plan.name());
    if (bean instanceof BeanClassLoaderAware aware)
      aware.setBeanClassLoader(walker.dryRun.container.settings().classLoader());
    if (bean instanceof BeanFactoryAware aware) aware.setBeanFactory(walker.dryRun.factory);
    if (bean instanceof MethodInvokingBean method) method.prepare();
    else if (bean instanceof FieldRetrievingFactoryBean field) field.afterPropertiesSet();
    else if (bean instanceof PropertiesFactoryBean properties) properties.afterPropertiesSet();
    Class<?> product = tellsType(bean.getClass()) ? ((FactoryBean<?>) bean).getObjectType() : null;
    return product == null || product == void.class ? null : Classes.wrap(product);
  }

  private void checkTarget(Class<?> type, Map<String, Setters.Bound> calls) {
    Setters.Bound target = calls.get("targetBeanName");
    if (target == null || !(target.value() instanceof String name)) return;
    Standin bean =
        walker.refer(
            plan.subject(),
            name.strip(),
            Site.property("targetBeanName", plan.source()),
            type == PropertyPathFactoryBean.class
                ? Timing.WHILE_IT_IS_SET_UP
                : Timing.NOT_TO_MAKE_IT);
    Setters.Bound path = calls.get("propertyPath");
    if (path == null || !(path.value() instanceof String text) || !BeanCheck.isSettled(bean))
      return;
    String first = text.strip().split("[.\\[]", -1)[0];
    ClassInfo info = walker.dryRun.container.settings().classes().of(Standin.classOf(bean));
    if (info.getter(first) == null)
      walker.report(
          Fault.of(
              "unknown-property",
              plan.subject()
                  + ": "
                  + Types.name(bean.type())
                  + " has no readable property '"
                  + first
                  + "'",
              plan.source(),
              Spelling.suggest(first, info.propertyNames(false))));
  }
}

package dev.beanpole.config;

import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Overloads;
import dev.beanpole.factory.internal.query.FactoryMethods;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import dev.beanpole.lifecycle.InitializingBean;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Calls a public method once, when the bean is initialised. */
public class MethodInvokingBean
    implements BeanClassLoaderAware, BeanFactoryAware, InitializingBean {
  private final MemberTarget target = new MemberTarget("Method");
  private @Nullable Object[] arguments = {};
  private @Nullable BeanFactory factory;
  private @Nullable Call call;

  public MethodInvokingBean() {}

  public void setTargetClass(@Nullable Class<?> targetClass) {
    target.type = targetClass;
  }

  public void setTargetObject(@Nullable Object targetObject) {
    target.object = targetObject;
  }

  public void setTargetMethod(@Nullable String name) {
    target.member = name;
  }

  /** Sets the class and the method at once, as in {@code java.lang.System.setProperty}. */
  public void setStaticMethod(String qualifiedName) {
    target.qualified = qualifiedName;
  }

  /** Sets the arguments, which are converted as a constructor's are. */
  public void setArguments(@Nullable Object @Nullable ... arguments) {
    this.arguments = arguments == null ? new Object[0] : arguments.clone();
  }

  @Override
  public void setBeanClassLoader(ClassLoader classLoader) {
    target.loader = classLoader;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
  }

  @Override
  public void afterPropertiesSet() throws Exception {
    prepare();
    invoke();
  }

  /** Finds the method. */
  public void prepare() throws ClassNotFoundException, NoSuchMethodException {
    Class<?> owner = target.owner();
    Container container =
        Container.of(
            factory instanceof DefaultListableBeanFactory
                ? factory
                : new DefaultListableBeanFactory());
    ClassCache classes = container.classes();
    List<Executable> candidates =
        new ArrayList<>(FactoryMethods.candidates(owner, target.name(), true, classes));
    if (target.object != null)
      candidates.addAll(FactoryMethods.candidates(owner, target.name(), false, classes));
    candidates.removeIf(candidate -> !Modifier.isPublic(candidate.getModifiers()));
    if (candidates.isEmpty())
      throw new NoSuchMethodException(target.missing(owner, Members.names(owner)));

    try {
      call = choose(container, owner, candidates, arguments);
    } catch (Fault e) {
      call = asOneArray(container, owner, candidates, e);
    }
  }

  /** A method that takes one array may be given its elements. */
  private Call asOneArray(
      Container container, Class<?> owner, List<Executable> candidates, Fault first)
      throws NoSuchMethodException {
    try {
      return choose(container, owner, candidates, new Object[] {arguments});
    } catch (Fault e) {
      Problem problem = first.problems().get(0);
      throw new NoSuchMethodException(
          problem.message()
              + problem.notes().stream().map(note -> "\n" + note).collect(Collectors.joining()));
    }
  }

  private Call choose(
      Container container, Class<?> owner, List<Executable> candidates, @Nullable Object[] values) {
    BeanDefinitionBuilder described =
        BeanDefinitionBuilder.rootBeanDefinition(owner, target.name());
    for (int i = 0; i < values.length; i++) described.addConstructorArgValue(null);
    BeanPlan plan = container.planner().plan("the call", "the call", described.getBeanDefinition());
    return new Overloads(
            plan, container.settings(), container.conversions(), container.faults(), null)
        .choose(candidates, owner, values, false);
  }

  final @Nullable Method method() {
    return call == null ? null : (Method) call.executable();
  }

  /** Calls the method, and returns its result. */
  public @Nullable Object invoke() throws Exception {
    if (call == null) throw new FactoryBeanNotInitializedException();
    try {
      return Members.call(call.executable(), target.object, call.values());
    } catch (Exception | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }
}

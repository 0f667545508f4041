package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.BeanNotOfRequiredTypeException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.InjectedMethods;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.MethodReplacer;
import java.io.NotSerializableException;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a bean as a subclass whose lookup, replaced and bean methods lead to the container. */
record MethodInjection(Assembler assembler, BeanPlan plan) {
  Object instantiate(Executable constructor, @Nullable Object[] arguments) throws Throwable {
    Class<?> base = requireNonNull(plan.beanClass());
    ClassCache classes = assembler.settings.classes();
    Map<Method, DefinitionMetadata.Injection> injections = InjectedMethods.of(plan, base, classes);
    if (Modifier.isPrivate(constructor.getModifiers()))
      throw Fault.of(
          "not-instantiable",
          plan.subject() + ": its constructor is private, so its methods cannot be overridden",
          plan.source());
    return classes
        .methodsOf(base)
        .overriding(injections.keySet())
        .instantiate(
            constructor,
            arguments,
            new InvocationHandler() {
              @Override
              public @Nullable Object invoke(Object target, Method method, Object[] values)
                  throws Throwable {
                DefinitionMetadata.Injection injection = injections.get(method);
                if (injection == null)
                  throw new NotSerializableException(
                      plan.subject() + " has methods that the container implements");
                // When the container itself calls a bean method, its body has to run.
                return injection instanceof DefinitionMetadata.Managed
                        && assembler.entersFactoryMethod(target, method)
                    ? this
                    : dispatch(injection, target, method, values);
              }
            });
  }

  private @Nullable Object dispatch(
      DefinitionMetadata.Injection injection, Object target, Method method, Object[] arguments)
      throws Throwable {
    if (injection instanceof DefinitionMetadata.Replacement) {
      Object replacer = assembler.bean(injection.bean());
      Bridge bridge = assembler.plugins.bridge();
      if ((replacer instanceof MethodReplacer || bridge == null
              ? replacer
              : bridge.adapt(replacer, MethodReplacer.class))
          instanceof MethodReplacer own) return own.reimplement(target, method, arguments);
      throw new BeanNotOfRequiredTypeException(
          injection.bean(), MethodReplacer.class, replacer.getClass());
    }
    if (injection instanceof DefinitionMetadata.Managed)
      return managed(injection.bean(), method, arguments);
    String name = injection.bean();
    if (name.isEmpty())
      name = assembler.queries.candidates().single(Types.result(method, target.getClass()));
    return NullBean.unwrap(assembler.bean(name, arguments.length == 0 ? null : arguments));
  }

  private @Nullable Object managed(String name, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    boolean given = arguments.length > 0 && !Arrays.asList(arguments).contains(null);
    // The bean may be waiting for this very configuration, whose init method is the caller.
    if (assembler.store.isInCreationHere(name)
        && assembler.store.workOn(name) instanceof BeanFrame waiting
        && waiting.awaitsPrerequisites()) assembler.stack().yieldClaim(waiting);
    boolean isFactory =
        assembler.oracle.isFactoryBean(name)
            && assembler.definitions.behindProxy(name) == assembler.definitions.entry(name);
    Object bean = assembler.bean(isFactory ? "&" + name : name, given ? arguments : null);
    String caller = assembler.beanInTheMaking();
    if (caller != null) assembler.disposals.addDependent(name, caller);
    return isFactory
        ? withManagedProduct(name, bean, method.getReturnType())
        : NullBean.unwrap(bean);
  }

  /** In {@code factory().getObject()} the container's product is meant, not a second one. */
  private Object withManagedProduct(String name, Object factory, Class<?> declared)
      throws ReflectiveOperationException {
    boolean closed =
        Modifier.isFinal(
            factory.getClass().getModifiers()
                | requireNonNull(
                        assembler
                            .settings
                            .classes()
                            .methodsOf(factory.getClass())
                            .publicWithoutArguments("getObject"))
                    .getModifiers());
    if (closed && !declared.isInterface()) return factory;
    return Proxies.of(
        closed ? declared : factory.getClass(),
        (proxy, method, arguments) -> {
          Object[] given = arguments == null ? new Object[0] : arguments;
          return method.getName().equals("getObject") && given.length == 0
              ? NullBean.unwrap(assembler.bean(name))
              : Members.call(Members.callable(method, factory.getClass()), factory, given);
        },
        assembler.settings.classes());
  }
}

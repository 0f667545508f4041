package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.ApplicationEvent;
import dev.beanpole.context.ApplicationEventPublisher;
import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.PayloadApplicationEvent;
import dev.beanpole.context.internal.expression.BeanExpressions;
import dev.beanpole.convert.internal.Containers;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Subclasses;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.Ordered;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Calls one {@code @EventListener} method, and publishes what it returns. */
final class ListenerMethod implements ApplicationListener<ApplicationEvent>, Ordered {
  private final ApplicationEventPublisher publisher;
  private final Container container;
  private final String bean;
  private final Class<?> type;
  private final Method method;
  private final List<Type> events = new ArrayList<>();
  private final @Nullable Predicate<Map<String, Object>> condition;
  private final int order;

  ListenerMethod(
      ApplicationEventPublisher publisher,
      DefaultListableBeanFactory factory,
      String bean,
      Class<?> type,
      Method method) {
    this.publisher = publisher;
    this.container = Container.of(factory);
    this.type = type;
    this.method = method;
    Entry entry = container.definitions().behindProxy(bean);
    // What a scoped proxy cannot pass on goes to the bean behind it.
    boolean direct = Modifier.isFinal(method.getModifiers()) || onProxy(typeOf(bean)) == null;
    this.bean = entry != null && direct ? entry.name : bean;
    reachedThrough(typeOf(this.bean));
    List<KnownAnnotation> annotations = KnownAnnotation.on(method);
    KnownAnnotation annotation = requireNonNull(KnownAnnotation.find(annotations, "EventListener"));
    KnownAnnotation carrier = annotation.via();
    if (carrier != null && carrier.kind().startsWith("org.springframework."))
      throw KnownAnnotation.unsupported(
          "@" + carrier.instance().annotationType().getSimpleName(), AnnotatedMembers.name(method));
    events.addAll(annotation.list(Type.class, "value", "classes"));
    if (events.isEmpty() && method.getParameterCount() == 1)
      events.add(Types.parameters(method, type).get(0));
    if (events.isEmpty() || method.getParameterCount() > 1)
      throw KnownAnnotation.invalid(
          "bad-annotation",
          AnnotatedMembers.name(method)
              + " has @EventListener, so it must take one event, or name the events and take none");
    for (Type event : events) {
      if (Types.raw(event).getName().startsWith("org.springframework.context."))
        throw KnownAnnotation.invalid(
            "spring-callback",
            AnnotatedMembers.name(method)
                + " listens for Spring's "
                + Types.name(event)
                + ", which is published only with dev.beanpole:container-spring on the class path");
    }
    this.condition =
        annotation.text("condition").isEmpty()
            ? null
            : new BeanExpressions(factory).condition(annotation.text("condition"));
    KnownAnnotation ordered = KnownAnnotation.find(annotations, "Order");
    this.order =
        ordered == null ? LOWEST_PRECEDENCE : (Integer) requireNonNull(ordered.get("value"));
    method.trySetAccessible();
  }

  private Class<?> typeOf(String name) {
    return Types.raw(requireNonNull(container.oracle().typeOf(name, false)));
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void onApplicationEvent(ApplicationEvent event) {
    Object argument = argumentFor(event);
    if (argument == null || (condition != null && !condition.test(variables(event, argument))))
      return;
    Object exposed = NullBean.unwrap(container.beans().bean(bean));
    if (exposed == null) return;
    try {
      Method callable = reachedThrough(exposed.getClass());
      Object target = Modifier.isFinal(callable.getModifiers()) ? Proxies.target(exposed) : exposed;
      publish(
          method.getParameterCount() == 0
              ? Members.call(callable, target)
              : Members.call(callable, target, argument));
    } catch (Fault e) {
      throw e.toException(bean);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(
          e, AnnotatedMembers.name(method) + " threw " + e.getClass().getName());
    }
  }

  /** Returns the method to call on an object that may be a proxy of the bean, or null. */
  private @Nullable Method onProxy(Class<?> exposed) {
    int access = method.getModifiers();
    boolean inherited = Declarations.owner(method).isAssignableFrom(exposed);
    if (Modifier.isStatic(access)
        || (inherited && !(Modifier.isPrivate(access) && Subclasses.isProxyClass(exposed))))
      return method;
    for (Class<?> level : inherited ? List.<Class<?>>of() : Classes.hierarchy(exposed)) {
      for (Method declared :
          Proxy.isProxyClass(level) ? new Method[0] : Declarations.methods(level)) {
        if (Members.isOverridden(declared, List.of(method), type))
          return Members.callable(declared, exposed);
      }
    }
    return null;
  }

  private Method reachedThrough(Class<?> exposed) {
    Method found = onProxy(exposed);
    if (found != null) return found;
    throw KnownAnnotation.invalid(
        "bad-annotation",
        AnnotatedMembers.name(method)
            + " has @EventListener, but the proxy of bean '"
            + bean
            + "' cannot pass it on; "
            + (Modifier.isPrivate(method.getModifiers())
                ? "do not make it private"
                : "declare it in an interface, or proxy the class"));
  }

  /** Returns the event or its payload, whichever the method wants, or null if it wants neither. */
  private @Nullable Object argumentFor(ApplicationEvent event) {
    Object payload =
        event instanceof PayloadApplicationEvent<?> carrier ? carrier.getPayload() : null;
    Type carried =
        payload != null && event.getClass() == PayloadApplicationEvent.class
            ? Types.parameterized(PayloadApplicationEvent.class, payload.getClass())
            : event.getClass();
    for (Type wanted : events) {
      if (payload != null && Types.fits(wanted, payload.getClass(), true)) return payload;
      if (Types.fits(wanted, carried, true)) return event;
    }
    return null;
  }

  private Map<String, Object> variables(ApplicationEvent event, Object argument) {
    Map<String, Object> variables =
        new HashMap<>(
            Map.of(
                "root",
                Map.of("event", event, "args", new Object[] {argument}),
                "a0",
                argument,
                "p0",
                argument));
    List<String> names = container.classes().parameterNames(method);
    if (names != null && !names.isEmpty()) variables.put(names.get(0), argument);
    return variables;
  }

  private void publish(@Nullable Object result) {
    if (result instanceof java.util.concurrent.CompletionStage<?> later) {
      Object unused =
          later.whenComplete(
              (value, failure) -> {
                if (failure != null)
                  container.diagnostics().warn(AnnotatedMembers.name(method) + " failed", failure);
                else publish(value);
              });
    } else if (result != null) {
      for (Object event : Objects.requireNonNullElse(Containers.items(result), List.of(result))) {
        if (event != null) publisher.publishEvent(event);
      }
    }
  }
}

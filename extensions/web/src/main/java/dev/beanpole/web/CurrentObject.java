package dev.beanpole.web;

import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.internal.reflect.Members;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stands behind the request, response or session that is injected into a bean, and passes each call
 * to the current one.
 */
enum CurrentObject implements InvocationHandler {
  REQUEST,
  RESPONSE,
  SESSION;

  static void offerAll(ConfigurableListableBeanFactory factory) {
    factory.registerResolvableDependency(
        ServletRequest.class, REQUEST.as(HttpServletRequest.class));
    factory.registerResolvableDependency(
        ServletResponse.class, RESPONSE.as(HttpServletResponse.class));
    factory.registerResolvableDependency(HttpSession.class, SESSION.as(HttpSession.class));
  }

  private Object as(Class<?> type) {
    return Proxy.newProxyInstance(
        CurrentObject.class.getClassLoader(), new Class<?>[] {type}, this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() != Object.class)
      return Members.call(method, current(), arguments);
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> "the current " + name().toLowerCase(Locale.ROOT);
    };
  }

  private Object current() {
    if (!(RequestContextHolder.currentRequestAttributes()
        instanceof ServletRequestAttributes attributes))
      throw new IllegalStateException("the current request is not a servlet's");
    if (this == SESSION) return attributes.session();
    HttpServletRequest request = attributes.active();
    Object current = this == REQUEST ? request : attributes.getResponse();
    if (current == null)
      throw new IllegalStateException(
          "the response is not known here; declare RequestContextFilter");
    return current;
  }
}

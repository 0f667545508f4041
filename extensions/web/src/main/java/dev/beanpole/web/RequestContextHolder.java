package dev.beanpole.web;

import dev.beanpole.internal.reflect.Classes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the request that this thread is serving. {@link RequestContextListener} or {@link
 * RequestContextFilter} puts it here.
 */
public final class RequestContextHolder {
  private static final ThreadLocal<@Nullable RequestAttributes> OWN = new ThreadLocal<>();
  private static final ThreadLocal<@Nullable RequestAttributes> INHERITED =
      new InheritableThreadLocal<>();

  /** Gives the requests that only Spring's servlet or listener has announced. */
  private static final @Nullable Supplier<?> SPRINGS = findSprings();

  private RequestContextHolder() {}

  private static @Nullable Supplier<?> findSprings() {
    ClassLoader loader = RequestContextHolder.class.getClassLoader();
    Class<?> type =
        Classes.find("org.springframework.web.context.request.RequestContextHolder", loader) == null
            ? null
            : Classes.find("dev.beanpole.spring.internal.web.SpringRequests", loader);
    try {
      return type == null ? null : (Supplier<?>) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("container-spring does not fit this container-web", e);
    }
  }

  public static @Nullable RequestAttributes getRequestAttributes() {
    RequestAttributes attributes = bound();
    return attributes != null || SPRINGS == null ? attributes : (RequestAttributes) SPRINGS.get();
  }

  static @Nullable RequestAttributes bound() {
    RequestAttributes attributes = OWN.get();
    return attributes != null ? attributes : INHERITED.get();
  }

  /** Throws {@link IllegalStateException} if this thread serves no request. */
  public static RequestAttributes currentRequestAttributes() {
    RequestAttributes attributes = getRequestAttributes();
    if (attributes == null)
      throw new IllegalStateException(
          "this thread serves no request; if it should, declare RequestContextListener or RequestContextFilter");
    return attributes;
  }

  public static void setRequestAttributes(@Nullable RequestAttributes attributes) {
    setRequestAttributes(attributes, false);
  }

  /** Inheritable attributes are also seen by the threads that this one starts. */
  public static void setRequestAttributes(
      @Nullable RequestAttributes attributes, boolean inheritable) {
    resetRequestAttributes();
    if (attributes != null) (inheritable ? INHERITED : OWN).set(attributes);
  }

  public static void resetRequestAttributes() {
    OWN.remove();
    INHERITED.remove();
  }
}

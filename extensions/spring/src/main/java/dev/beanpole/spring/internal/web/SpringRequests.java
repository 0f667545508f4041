package dev.beanpole.spring.internal.web;

import dev.beanpole.web.ServletRequestAttributes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Gives container-web, which makes this by its name, the request that Spring's servlet or listener
 * has announced.
 */
public final class SpringRequests implements Supplier<@Nullable ServletRequestAttributes> {
  private static final String KEY = SpringRequests.class.getName();

  public SpringRequests() {}

  @Override
  public @Nullable ServletRequestAttributes get() {
    if (!(RequestContextHolder.getRequestAttributes()
        instanceof org.springframework.web.context.request.ServletRequestAttributes springs))
      return null;
    if (springs.getAttribute(KEY, RequestAttributes.SCOPE_REQUEST)
        instanceof ServletRequestAttributes known) return known;
    ServletRequestAttributes ours =
        new ServletRequestAttributes(springs.getRequest(), springs.getResponse());
    springs.setAttribute(KEY, ours, RequestAttributes.SCOPE_REQUEST);
    springs.registerDestructionCallback(
        KEY,
        () -> {
          try {
            ours.requestCompleted();
          } finally {
            springs.getRequest().removeAttribute(KEY);
          }
        },
        RequestAttributes.SCOPE_REQUEST);
    return ours;
  }
}

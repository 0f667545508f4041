package dev.beanpole.spring.internal.view;

import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.WebApplicationContext;

/**
 * The view of a web context. It is loaded only where both container-web and Spring's web jar are.
 */
final class WebContextView extends ContextView implements WebApplicationContext {
  private final dev.beanpole.web.WebApplicationContext ours;

  private WebContextView(
      SpringBridge bridge, dev.beanpole.context.ConfigurableApplicationContext ours) {
    super(bridge, ours);
    this.ours = (dev.beanpole.web.WebApplicationContext) ours;
  }

  static ContextView of(
      SpringBridge bridge, dev.beanpole.context.ConfigurableApplicationContext ours) {
    return new WebContextView(bridge, ours);
  }

  @Override
  public @Nullable ServletContext getServletContext() {
    return ours.getServletContext();
  }
}

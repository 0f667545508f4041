package dev.beanpole.web;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.convert.SimpleTypeConverter;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands each request to a filter that is a bean: by default the root context's bean that has this
 * filter's name. Each setter is also an init parameter.
 */
public class DelegatingFilterProxy implements Filter {
  private volatile @Nullable String targetBeanName;
  private volatile @Nullable String contextAttribute;
  private volatile boolean targetFilterLifecycle;
  private volatile @Nullable WebApplicationContext context;
  private volatile @Nullable FilterConfig config;

  // Written under the lock of this object.
  private volatile @Nullable Filter delegate;

  public DelegatingFilterProxy() {}

  public DelegatingFilterProxy(Filter delegate) {
    this.delegate = delegate;
  }

  public DelegatingFilterProxy(String targetBeanName) {
    this(targetBeanName, null);
  }

  /** The context is refreshed at the first use, unless it is active. */
  public DelegatingFilterProxy(String targetBeanName, @Nullable WebApplicationContext context) {
    this.targetBeanName = targetBeanName;
    this.context = context;
  }

  public void setTargetBeanName(@Nullable String name) {
    this.targetBeanName = name;
  }

  /** Names the attribute of the servlet context that has the bean's context. */
  public void setContextAttribute(@Nullable String attribute) {
    this.contextAttribute = attribute;
  }

  /**
   * Sets whether the bean's {@code init} and {@code destroy} of the filter interface are called. By
   * default they are not.
   */
  public void setTargetFilterLifecycle(boolean lifecycle) {
    this.targetFilterLifecycle = lifecycle;
  }

  @Override
  public void init(FilterConfig filterConfig) throws ServletException {
    config = filterConfig;
    parameter(filterConfig, "targetBeanName", this::setTargetBeanName);
    parameter(filterConfig, "contextAttribute", this::setContextAttribute);
    parameter(
        filterConfig,
        "targetFilterLifecycle",
        text ->
            setTargetFilterLifecycle(
                Boolean.TRUE.equals(
                    new SimpleTypeConverter().convertIfNecessary(text, Boolean.class))));
    if (targetBeanName == null) targetBeanName = filterConfig.getFilterName();
    // A servlet's context does not exist yet, and is sought again at the first request.
    find(filterConfig.getServletContext());
  }

  private static void parameter(FilterConfig config, String name, Consumer<String> setter) {
    String value = config.getInitParameter(name);
    if (value != null) setter.accept(value.strip());
  }

  private synchronized @Nullable Filter find(ServletContext servlets) throws ServletException {
    if (delegate != null) return delegate;
    WebApplicationContext found = context;
    String attribute = contextAttribute;
    if (found instanceof ConfigurableApplicationContext own && !own.isActive()) own.refresh();
    if (found == null)
      found =
          attribute != null
              ? WebApplicationContextUtils.getWebApplicationContext(servlets, attribute)
              : WebApplicationContextUtils.findWebApplicationContext(servlets);
    if (found == null) return null;
    Filter bean =
        found.getBean(requireNonNull(targetBeanName, "the filter has no name"), Filter.class);
    if (targetFilterLifecycle) bean.init(config);
    delegate = bean;
    return bean;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Filter target = delegate;
    if (target == null) target = find(request.getServletContext());
    if (target == null)
      throw new IllegalStateException(
          "there is no context for the filter '"
              + targetBeanName
              + "'; declare ContextLoaderListener");
    target.doFilter(request, response, chain);
  }

  @Override
  public void destroy() {
    Filter target = delegate;
    if (target != null && targetFilterLifecycle) target.destroy();
  }
}

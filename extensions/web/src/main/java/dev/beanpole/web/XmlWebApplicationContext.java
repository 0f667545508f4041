package dev.beanpole.web;

import dev.beanpole.env.MapPropertySource;
import dev.beanpole.env.MutablePropertySources;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.Resource;
import dev.beanpole.xml.AbstractXmlApplicationContext;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A context whose bare locations are in a web application. It has the web's scopes, and the
 * application's parameters are in its environment.
 */
public class XmlWebApplicationContext extends AbstractXmlApplicationContext
    implements ConfigurableWebApplicationContext {
  public static final String DEFAULT_CONFIG_LOCATION = "/WEB-INF/applicationContext.xml";

  private volatile @Nullable ServletContext servlets;
  private volatile @Nullable ServletConfig config;
  private volatile @Nullable String namespace;
  private volatile List<String> locations = List.of();
  private volatile @Nullable ApplicationScope application;

  /** Creates a context that is to be given its servlet context and refreshed. */
  public XmlWebApplicationContext() {
    super(null);
  }

  @Override
  public void setServletContext(@Nullable ServletContext servletContext) {
    this.servlets = servletContext;
  }

  @Override
  public @Nullable ServletContext getServletContext() {
    return servlets;
  }

  @Override
  public void setServletConfig(@Nullable ServletConfig servletConfig) {
    this.config = servletConfig;
    if (servlets == null && servletConfig != null) servlets = servletConfig.getServletContext();
  }

  @Override
  public @Nullable ServletConfig getServletConfig() {
    return config;
  }

  @Override
  public void setNamespace(@Nullable String namespace) {
    this.namespace = namespace;
  }

  @Override
  public @Nullable String getNamespace() {
    return namespace;
  }

  @Override
  public void setConfigLocation(@Nullable String text) {
    setConfigLocations(text == null ? null : Strings.array(Strings.tokens(text, ",; \t\n")));
  }

  @Override
  public void setConfigLocations(String @Nullable ... locations) {
    super.setConfigLocations(locations);
    this.locations = locations == null ? List.of() : List.of(locations);
  }

  @Override
  public String[] getConfigLocations() {
    return locations.isEmpty() ? getDefaultConfigLocations() : Strings.array(locations);
  }

  @Override
  protected String[] getDefaultConfigLocations() {
    return new String[] {
      namespace == null ? DEFAULT_CONFIG_LOCATION : "/WEB-INF/" + namespace + ".xml"
    };
  }

  private ServletContext servlets() {
    ServletContext present = servlets;
    if (present == null) throw new IllegalStateException("the context has no servlet context yet");
    return present;
  }

  @Override
  protected Resource getResourceByPath(String path) {
    return new ServletContextResource(servlets(), path);
  }

  @Override
  public Resource[] getResources(String pattern) throws IOException {
    boolean bare = pattern.startsWith("/") || !pattern.contains(":");
    return bare && pattern.matches("(?s).*[*?].*")
        ? new ServletContextResource(servlets(), "/")
            .matchRelative(pattern)
            .toArray(Resource[]::new)
        : super.getResources(pattern);
  }

  @Override
  public void refresh() {
    setClassLoader(getClassLoader());
    ServletConfig servlet = config;
    addParameters("servletContextInitParams", contextParameters());
    if (servlet != null)
      addParameters(
          "servletConfigInitParams",
          map(servlet.getInitParameterNames(), servlet::getInitParameter));
    try {
      super.refresh();
    } finally {
      if (!isActive()) endApplicationScope();
    }
  }

  /** They outrank the system's properties, but not the sources that the program has put first. */
  private void addParameters(String name, Map<String, Object> parameters) {
    MutablePropertySources sources = getEnvironment().getPropertySources();
    sources.remove(name);
    Optional<String> below =
        Stream.of(
                "servletContextInitParams",
                StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)
            .filter(sources::contains)
            .findFirst();
    if (below.isPresent()) sources.addBefore(below.get(), new MapPropertySource(name, parameters));
    else sources.addFirst(new MapPropertySource(name, parameters));
  }

  private Map<String, Object> contextParameters() {
    return map(servlets().getInitParameterNames(), servlets()::getInitParameter);
  }

  private static Map<String, Object> map(
      Enumeration<String> names, Function<String, Object> values) {
    Map<String, Object> map = new HashMap<>();
    Collections.list(names).forEach(name -> map.put(name, values.apply(name)));
    return map;
  }

  @Override
  protected void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    Container container = Container.of(factory);
    container.plugins().addDialect(new WebDialect(servlets()));
    // Applications that share our jars differ in their paths.
    container.id = servlets().getContextPath() + "/" + (hasOwnId() ? getId() : stableName());
    factory.registerScope(
        SCOPE_REQUEST, new RequestScope(RequestAttributes.SCOPE_REQUEST, factoryKey()));
    factory.registerScope(
        SCOPE_SESSION, new RequestScope(RequestAttributes.SCOPE_SESSION, factoryKey()));
    endApplicationScope();
    ApplicationScope scope = new ApplicationScope(servlets());
    application = scope;
    factory.registerScope(SCOPE_APPLICATION, scope);
    CurrentObject.offerAll(factory);
    Map<String, Object> parameters = contextParameters();
    ServletConfig servlet = config;
    if (servlet != null) {
      parameters.putAll(map(servlet.getInitParameterNames(), servlet::getInitParameter));
      offer(factory, SERVLET_CONFIG_BEAN_NAME, servlet);
    }
    offer(factory, SERVLET_CONTEXT_BEAN_NAME, servlets());
    offer(factory, CONTEXT_PARAMETERS_BEAN_NAME, Collections.unmodifiableMap(parameters));
    offer(
        factory,
        CONTEXT_ATTRIBUTES_BEAN_NAME,
        Collections.unmodifiableMap(map(servlets().getAttributeNames(), servlets()::getAttribute)));
    servlets().setAttribute(factoryKey(), factory);
  }

  private String factoryKey() {
    return "dev.beanpole.web.factory." + stableName();
  }

  /** It is the same after a restart, so that a stored session can name this context. */
  private String stableName() {
    if (namespace != null || getParent() == null) return Objects.requireNonNullElse(namespace, "");
    return hasOwnId() ? getId() : String.join(",", getConfigLocations());
  }

  private boolean hasOwnId() {
    return !getId().startsWith(getClass().getName() + "@");
  }

  private static void offer(ConfigurableListableBeanFactory factory, String name, Object bean) {
    if (!factory.containsLocalBean(name)) factory.registerSingleton(name, bean);
  }

  @Override
  protected void onClose() {
    endApplicationScope();
  }

  private void endApplicationScope() {
    ApplicationScope scope = application;
    application = null;
    if (scope == null) return;
    scope.end();
    servlets().removeAttribute(factoryKey());
  }
}

package dev.beanpole.xml;

import dev.beanpole.context.AbstractApplicationContext;
import dev.beanpole.context.ApplicationContext;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A context that reads its files anew, into a new factory, at each refresh. */
public abstract class AbstractXmlApplicationContext extends AbstractApplicationContext {
  private volatile List<String> locations = List.of();
  private volatile boolean allowOverriding = true;
  private volatile boolean allowCycles = true;
  private volatile boolean validating = true;
  volatile List<Resource> resources = List.of();

  protected AbstractXmlApplicationContext(@Nullable ApplicationContext parent) {
    super(parent);
  }

  /** Sets the locations from one text, separated by commas, semicolons or white space. */
  public void setConfigLocation(@Nullable String locations) {
    this.locations = locations == null ? List.of() : Strings.tokens(locations, ",; \t\n");
  }

  /** Sets the locations, which may have prefixes, wildcards and placeholders. */
  public void setConfigLocations(String @Nullable ... locations) {
    this.locations = locations == null ? List.of() : List.of(locations);
  }

  public void setAllowBeanDefinitionOverriding(boolean allow) {
    this.allowOverriding = allow;
  }

  public void setAllowCircularReferences(boolean allow) {
    this.allowCycles = allow;
  }

  /** Sets whether third-party elements are checked against their schemas. */
  public void setValidating(boolean validating) {
    this.validating = validating;
  }

  /** Override this to name the files that are read when no location is set. */
  protected String[] getDefaultConfigLocations() {
    return new String[0];
  }

  /** Override this to configure each new factory before the files are read. */
  protected void customizeBeanFactory(DefaultListableBeanFactory factory) {}

  /** Override this to configure each new reader. */
  protected void initBeanDefinitionReader(XmlBeanDefinitionReader reader) {}

  final void begin(String @Nullable [] configLocations, boolean refresh) {
    if (configLocations != null) locations = List.of(configLocations);
    if (refresh) refresh();
  }

  @Override
  protected final DefaultListableBeanFactory freshBeanFactory() {
    DefaultListableBeanFactory factory =
        new DefaultListableBeanFactory(getInternalParentBeanFactory());
    factory.setAllowBeanDefinitionOverriding(allowOverriding);
    factory.setAllowCircularReferences(allowCycles);
    customizeBeanFactory(factory);
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(factory);
    reader.setResourceLoader(this);
    reader.setEnvironment(getEnvironment());
    reader.setValidating(validating);
    initBeanDefinitionReader(reader);
    List<String> resolved = new ArrayList<>();
    for (String location : locations.isEmpty() ? List.of(getDefaultConfigLocations()) : locations)
      resolved.add(getEnvironment().resolveRequiredPlaceholders(location).strip());
    if (!resources.isEmpty()) reader.loadBeanDefinitions(resources.toArray(new Resource[0]));
    reader.loadBeanDefinitions(Strings.array(resolved));
    return factory;
  }
}

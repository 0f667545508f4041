package dev.beanpole.config;

import dev.beanpole.context.EnvironmentAware;
import dev.beanpole.convert.DefaultConversionService;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.Environment;
import dev.beanpole.env.MutablePropertySources;
import dev.beanpole.env.PropertiesPropertySource;
import dev.beanpole.env.PropertySource;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import java.util.Collection;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Fills placeholders from the {@link Environment} and then from its own files, or the other way
 * round with {@code localOverride}.
 */
public class PropertySourcesPlaceholderConfigurer extends PlaceholderConfigurer
    implements EnvironmentAware {
  public static final String LOCAL_PROPERTIES_PROPERTY_SOURCE_NAME = "localProperties";
  public static final String ENVIRONMENT_PROPERTIES_PROPERTY_SOURCE_NAME = "environmentProperties";

  private @Nullable Environment environment;
  private @Nullable MutablePropertySources chosen;
  private @Nullable MutablePropertySources applied;

  public PropertySourcesPlaceholderConfigurer() {}

  @Override
  public void setEnvironment(Environment environment) {
    this.environment = environment;
  }

  /** Sets the only sources to use, in place of the environment and the files. */
  public void setPropertySources(MutablePropertySources sources) {
    this.chosen = new MutablePropertySources(sources);
  }

  /** Returns the sources that placeholders were resolved from. */
  public MutablePropertySources getAppliedPropertySources() {
    if (applied == null) throw new IllegalStateException("the configurer has not been applied yet");
    return applied;
  }

  @Override
  protected void processProperties(ConfigurableListableBeanFactory factory, Properties properties) {
    MutablePropertySources sources = chosen != null ? chosen : standardSources(factory, properties);
    applied = sources;
    PlaceholderChain.apply(
        factory,
        this,
        new Placeholders.Source() {
          @Override
          public Placeholders.@Nullable Found find(String key) {
            for (PropertySource<?> source : sources) {
              Object value = source.getProperty(key);
              if (value == null) continue;
              String name =
                  source.getSource() == properties
                      ? sourceOf(key)
                      : source instanceof EnvironmentSource ? "the environment" : source.getName();
              return new Placeholders.Found(
                  value instanceof Collection || value instanceof Object[]
                      ? String.valueOf(new DefaultConversionService().convert(value, String.class))
                      : value.toString(),
                  name);
            }
            return null;
          }

          @Override
          public Collection<String> keys() {
            return properties.stringPropertyNames();
          }
        });
  }

  private MutablePropertySources standardSources(
      ConfigurableListableBeanFactory factory, Properties properties) {
    // An XmlBeanFactory that applies this itself has no context to supply an environment.
    if (environment == null && Container.of(factory).plugins().batch() != null)
      environment = Container.of(factory).settings().environment();
    MutablePropertySources sources = new MutablePropertySources();
    if (environment != null) sources.addLast(new EnvironmentSource(environment));
    PropertySource<?> local =
        new PropertiesPropertySource(LOCAL_PROPERTIES_PROPERTY_SOURCE_NAME, properties);
    if (isLocalOverride()) sources.addFirst(local);
    else sources.addLast(local);
    return sources;
  }

  /** Gives values unresolved, so that the placeholders in them can use the files too. */
  private static final class EnvironmentSource extends PropertySource<Environment> {
    EnvironmentSource(Environment environment) {
      super(ENVIRONMENT_PROPERTIES_PROPERTY_SOURCE_NAME, environment);
    }

    @Override
    public @Nullable Object getProperty(String key) {
      if (!(source instanceof ConfigurableEnvironment configurable)) return source.getProperty(key);
      for (PropertySource<?> inner : configurable.getPropertySources()) {
        Object value = inner.getProperty(key);
        if (value != null) return value;
      }
      return null;
    }
  }
}

package dev.beanpole.context.internal.startup;

import dev.beanpole.context.internal.expression.BeanExpressions;
import dev.beanpole.convert.ConversionService;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.PropertySource;
import dev.beanpole.env.internal.Origin;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.env.internal.Syntax;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.io.ResourceLoader;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a context adds to its factory, apart from its own callbacks. */
public final class ContextSetup {
  private static final String CONVERSION_SERVICE = "conversionService";

  private ContextSetup() {}

  /** Comes before the post-processors. */
  public static void apply(
      DefaultListableBeanFactory factory,
      ResourceLoader resources,
      ConfigurableEnvironment environment) {
    Settings settings = Container.of(factory).settings();
    factory.setBeanClassLoader(resources.getClassLoader());
    settings.setEnvironment(environment);
    settings.setExpressions(new BeanExpressions(factory));
    settings.conversions().setResources(resources);
    settings
        .conversions()
        .setLocationResolver(
            new UnaryOperator<String>() {
              @Override
              public String apply(String location) {
                return environment.resolvePlaceholders(location);
              }
            });
    factory.registerResolvableDependency(BeanFactory.class, factory);
    factory.registerResolvableDependency(ResourceLoader.class, resources);
    offer(factory, "environment", environment);
    offer(factory, "systemProperties", environment.getSystemProperties());
    offer(factory, "systemEnvironment", environment.getSystemEnvironment());
  }

  private static void offer(DefaultListableBeanFactory factory, String name, Object bean) {
    if (!factory.containsLocalBean(name)) factory.registerSingleton(name, bean);
  }

  /** Comes after the post-processors, and before the other singletons. */
  public static void finish(
      DefaultListableBeanFactory factory, ConfigurableEnvironment environment) {
    Class<?> declared =
        factory.containsBean(CONVERSION_SERVICE) ? factory.getType(CONVERSION_SERVICE) : null;
    if (declared != null
        && Container.of(factory).plugins().isEither(ConversionService.class, declared))
      factory.setConversionService(factory.getBean(CONVERSION_SERVICE, ConversionService.class));
    resolveFromEnvironment(factory, environment);
  }

  /** Without a configurer, the placeholders in annotations are filled from the environment. */
  public static void resolveFromEnvironment(
      DefaultListableBeanFactory factory, ConfigurableEnvironment environment) {
    if (factory.hasEmbeddedValueResolver()) return;
    Origins origins = Container.of(factory).diagnostics().origins();
    factory.addEmbeddedValueResolver(
        new StringValueResolver() {
          @Override
          public String resolveStringValue(String text) {
            Placeholders.Expansion expansion =
                new Placeholders(
                        Syntax.configured(),
                        key -> find(environment, key),
                        Placeholders.Mode.LENIENT)
                    .expand(text, List.of());
            return expansion.parts().isEmpty()
                ? expansion.text()
                : origins.record(expansion.text(), new Origin(text, expansion.parts(), List.of()));
          }
        });
  }

  private static Placeholders.@Nullable Found find(
      ConfigurableEnvironment environment, String key) {
    for (PropertySource<?> source : environment.getPropertySources()) {
      Object value = source.getProperty(key);
      if (value != null) return new Placeholders.Found(value.toString(), source.getName());
    }
    return null;
  }
}

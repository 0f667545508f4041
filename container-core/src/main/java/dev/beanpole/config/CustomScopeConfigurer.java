package dev.beanpole.config;

import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.Scope;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Plugins;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.Ordered;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Registers scopes with the factory. */
public class CustomScopeConfigurer implements BeanFactoryPostProcessor, Ordered {
  private final Map<String, Object> scopes = new LinkedHashMap<>();
  private int order = LOWEST_PRECEDENCE;

  public CustomScopeConfigurer() {}

  /** Sets the scopes by name. Each is a {@link Scope}, its class, or the name of its class. */
  public void setScopes(@Nullable Map<String, Object> scopes) {
    this.scopes.clear();
    if (scopes != null) this.scopes.putAll(scopes);
  }

  public void addScope(String name, Scope scope) {
    scopes.put(name, scope);
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    Map<String, Scope> made = new LinkedHashMap<>();
    scopes.forEach((name, given) -> made.put(name, scope(name, given, factory)));
    made.forEach(factory::registerScope);
  }

  private static Scope scope(String name, Object given, ConfigurableListableBeanFactory factory) {
    try {
      Object scope =
          given instanceof String className
              ? Container.of(factory).settings().load(className)
              : given;
      Plugins plugins = Container.of(factory).plugins();
      if (!(scope instanceof Scope)) plugins.discover();
      if (scope instanceof Class<?> type && plugins.isEither(Scope.class, type))
        scope = Members.instantiate(type);
      Bridge bridge = plugins.bridge();
      if (bridge != null && !(scope instanceof Scope)) scope = bridge.adapt(scope, Scope.class);
      if (scope instanceof Scope ready) return ready;
      throw new IllegalArgumentException("the value for the scope '" + name + "' is no Scope");
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the scope '" + name + "' cannot be made: " + e.getClass().getName(), e);
    }
  }
}

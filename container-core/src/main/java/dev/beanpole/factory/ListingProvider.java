package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.ScopeNotActiveException;
import dev.beanpole.factory.internal.settings.NullBean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The provider that {@code getBeanProvider} returns. It goes by the factory's public queries. */
@SuppressWarnings("unchecked")
record ListingProvider<T>(
    ListableBeanFactory factory,
    ResolvableType type,
    boolean eager,
    Lookup lookup,
    Function<Map<String, Object>, List<Object>> sorter)
    implements ObjectProvider<T> {
  /** Returns the one bean of the type, or null if there is none. */
  interface Lookup {
    @Nullable Object find(@Nullable Object @Nullable [] arguments);
  }

  @Override
  public T getObject() {
    return required(lookup.find(null));
  }

  @Override
  public T getObject(@Nullable Object... arguments) {
    return required(lookup.find(arguments));
  }

  private T required(@Nullable Object bean) {
    if (bean == null) throw new NoSuchBeanDefinitionException(type.toClass());
    return (T) bean;
  }

  @Override
  public @Nullable T getIfAvailable() {
    try {
      return (T) lookup.find(null);
    } catch (ScopeNotActiveException e) {
      return null;
    }
  }

  @Override
  public Stream<T> stream() {
    return (Stream<T>)
        Arrays.stream(names()).map(factory::getBean).filter(bean -> bean != NullBean.INSTANCE);
  }

  @Override
  public Stream<T> orderedStream() {
    Map<String, Object> beans = new LinkedHashMap<>();
    for (String name : names()) beans.put(name, factory.getBean(name));
    beans.values().removeIf(bean -> bean == NullBean.INSTANCE);
    return (Stream<T>) sorter.apply(beans).stream();
  }

  private String[] names() {
    return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type, true, eager);
  }

  @Override
  public String toString() {
    return "provider of " + type;
  }
}

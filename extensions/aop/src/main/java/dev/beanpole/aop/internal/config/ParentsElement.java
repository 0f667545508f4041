package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.aspect.DeclaredParents;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.AdviceBean;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Inert;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bean of an {@code aop:declare-parents}. */
@SuppressWarnings("serial")
public final class ParentsElement extends DeclaredParents implements Inert {
  /** Either the implementation or the delegate's name is null. */
  public ParentsElement(
      Class<?> introduced,
      String types,
      @Nullable Class<?> implementation,
      @Nullable String delegate,
      BeanFactory factory) {
    super(
        introduced,
        matcher(types, factory),
        implementation != null
            ? instancesOf(implementation, introduced)
            : delegate(new AdviceBean(requireNonNull(delegate), Container.of(factory)), introduced),
        implementation == null);
  }

  private static Supplier<Object> delegate(AdviceBean bean, Class<?> introduced) {
    return () -> bean.once(introduced);
  }

  private static Predicate<Class<?>> matcher(String types, BeanFactory factory) {
    try {
      return Weaver.of(factory).typePattern(types);
    } catch (Weaver.BadPointcut e) {
      throw e.at(null);
    }
  }

  /** Gives the element its factory, which a plain factory does not offer to constructors. */
  public static final class OwnFactory
      implements FactoryBean<BeanFactory>, BeanFactoryAware, Inert {
    private @Nullable BeanFactory factory;

    public OwnFactory() {}

    @Override
    public void setBeanFactory(BeanFactory factory) {
      this.factory = factory;
    }

    @Override
    public @Nullable BeanFactory getObject() {
      return factory;
    }

    @Override
    public Class<?> getObjectType() {
      return BeanFactory.class;
    }
  }
}

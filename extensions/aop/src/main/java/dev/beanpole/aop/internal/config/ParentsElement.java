package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.aspect.DeclaredParents;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.spi.Inert;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The bean of an {@code aop:declare-parents}. */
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
            : () -> factory.getBean(requireNonNull(delegate), introduced));
  }

  private static Predicate<Class<?>> matcher(String types, BeanFactory factory) {
    try {
      return Weaver.of(factory).typePattern(types);
    } catch (Weaver.BadPointcut e) {
      throw Fault.of("bad-pointcut", String.valueOf(e.getMessage()), null, null);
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

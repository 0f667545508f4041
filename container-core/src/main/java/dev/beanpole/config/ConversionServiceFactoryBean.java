package dev.beanpole.config;

import dev.beanpole.convert.ConversionService;
import dev.beanpole.convert.Converter;
import dev.beanpole.convert.DefaultConversionService;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.lifecycle.InitializingBean;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@link DefaultConversionService}. A context uses the one named {@code conversionService}.
 */
public class ConversionServiceFactoryBean
    implements FactoryBean<ConversionService>, InitializingBean {
  private Set<?> converters = Set.of();
  private @Nullable ConversionService service;

  public ConversionServiceFactoryBean() {}

  /** Sets the {@link Converter}s to add. */
  public void setConverters(Set<?> converters) {
    this.converters = converters;
  }

  @Override
  public void afterPropertiesSet() {
    DefaultConversionService made = new DefaultConversionService();
    for (Object converter : converters) {
      if (!(converter instanceof Converter<?, ?> own))
        throw new IllegalArgumentException(
            converter.getClass().getName() + " does not implement " + Converter.class.getName());
      made.addConverter(own);
    }
    service = made;
  }

  @Override
  public @Nullable ConversionService getObject() {
    return service;
  }

  @Override
  public Class<? extends ConversionService> getObjectType() {
    return DefaultConversionService.class;
  }
}

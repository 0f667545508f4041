package dev.beanpole.convert;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import java.beans.PropertyEditor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The container's conversions, for use outside it. */
public class SimpleTypeConverter implements TypeConverter, PropertyEditorRegistry {
  static {
    Conversions.installAccess(
        new Function<Object, Conversions>() {
          @Override
          public Conversions apply(Object converter) {
            return ((SimpleTypeConverter) converter).conversions;
          }
        });
  }

  final Conversions conversions = new Conversions();
  private volatile @Nullable ConversionService service;

  public SimpleTypeConverter() {}

  public @Nullable ConversionService getConversionService() {
    return service;
  }

  /** Sets a service that is asked after the editors and before the built-in rules. */
  public void setConversionService(@Nullable ConversionService service) {
    this.service = service;
    conversions.setService(
        service == null
            ? null
            : new Conversions.Service() {
              @Override
              public boolean canConvert(Class<?> source, Class<?> target) {
                return service.canConvert(source, target);
              }

              @Override
              public @Nullable Object convert(Object value, Class<?> target) {
                return service.convert(value, target);
              }
            },
        service instanceof Conversions.ByPlace places ? places : null);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable T convertIfNecessary(
      @Nullable Object value, @Nullable Class<T> requiredType) {
    try {
      return (T)
          conversions.convert(value, requiredType == null ? Object.class : requiredType, null);
    } catch (Mismatch e) {
      throw e.toException(null);
    }
  }

  @Override
  public void registerCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String propertyPath, PropertyEditor editor) {
    conversions.editors().register(requiredType, propertyPath, editor);
  }

  @Override
  public @Nullable PropertyEditor findCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String propertyPath) {
    return conversions.editors().find(requiredType, propertyPath);
  }
}

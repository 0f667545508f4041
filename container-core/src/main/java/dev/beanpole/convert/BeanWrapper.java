package dev.beanpole.convert;

import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.PropertyValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes an object's properties by paths such as {@code rooms[0].area}. */
public interface BeanWrapper extends TypeConverter, PropertyEditorRegistry {
  Object getWrappedInstance();

  Class<?> getWrappedClass();

  boolean isReadableProperty(String path);

  boolean isWritableProperty(String path);

  /** Returns null if there is no such property. */
  @Nullable Class<?> getPropertyType(String path);

  @Nullable Object getPropertyValue(String path);

  /** Converts the value to the property's type and sets it. */
  void setPropertyValue(String path, @Nullable Object value);

  void setPropertyValue(PropertyValue property);

  void setPropertyValues(Map<?, ?> values);

  void setPropertyValues(PropertyValues values);

  void setPropertyValues(PropertyValues values, boolean ignoreUnknown);

  /**
   * Sets each property. A value that does not convert does not stop the rest: the first such
   * failure is thrown at the end.
   *
   * @param ignoreInvalid whether to pass over a path with a null on the way
   */
  void setPropertyValues(PropertyValues values, boolean ignoreUnknown, boolean ignoreInvalid);

  boolean isAutoGrowNestedPaths();

  /** Makes a path replace each null on its way by a new object. */
  void setAutoGrowNestedPaths(boolean autoGrow);

  int getAutoGrowCollectionLimit();

  /** Sets the size up to which an index may grow a list or an array. */
  void setAutoGrowCollectionLimit(int limit);

  @Nullable ConversionService getConversionService();

  void setConversionService(@Nullable ConversionService service);
}

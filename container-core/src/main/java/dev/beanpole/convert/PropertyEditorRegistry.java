package dev.beanpole.convert;

import java.beans.PropertyEditor;
import org.jspecify.annotations.Nullable;

/** Takes editors, which outrank every other conversion. */
public interface PropertyEditorRegistry {
  default void registerCustomEditor(Class<?> requiredType, PropertyEditor editor) {
    registerCustomEditor(requiredType, null, editor);
  }

  /** Registers an editor for one property, or for the elements of that property. */
  void registerCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String propertyPath, PropertyEditor editor);

  @Nullable PropertyEditor findCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String propertyPath);
}

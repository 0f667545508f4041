package dev.beanpole.convert;

/** Registers a set of editors. */
@FunctionalInterface
public interface PropertyEditorRegistrar {
  void registerCustomEditors(PropertyEditorRegistry registry);
}

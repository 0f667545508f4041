package dev.beanpole.spring.internal.view;

import dev.beanpole.spring.internal.definition.Translation;
import java.beans.PropertyEditor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.Scope;
import org.springframework.core.io.Resource;

/** The small interfaces of each side, in the terms of the other. */
final class Adapters {
  private Adapters() {}

  record ScopeFromSpring(Scope springs) implements dev.beanpole.factory.Scope {
    @Override
    public Object get(String name, dev.beanpole.factory.ObjectFactory<?> factory) {
      return springs.get(name, factory::getObject);
    }

    @Override
    public @Nullable Object remove(String name) {
      return springs.remove(name);
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback) {
      springs.registerDestructionCallback(name, callback);
    }

    @Override
    public @Nullable Object resolveContextualObject(String key) {
      return springs.resolveContextualObject(key);
    }

    @Override
    public @Nullable String getConversationId() {
      return springs.getConversationId();
    }
  }

  record ScopeToSpring(dev.beanpole.factory.Scope ours) implements Scope {
    @Override
    public Object get(String name, ObjectFactory<?> factory) {
      return ours.get(name, factory::getObject);
    }

    @Override
    public @Nullable Object remove(String name) {
      return ours.remove(name);
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback) {
      ours.registerDestructionCallback(name, callback);
    }

    @Override
    public @Nullable Object resolveContextualObject(String key) {
      return ours.resolveContextualObject(key);
    }

    @Override
    public @Nullable String getConversationId() {
      return ours.getConversationId();
    }
  }

  record RegistrarFromSpring(PropertyEditorRegistrar springs)
      implements dev.beanpole.convert.PropertyEditorRegistrar {
    @Override
    public void registerCustomEditors(dev.beanpole.convert.PropertyEditorRegistry registry) {
      springs.registerCustomEditors(new EditorsToSpring(registry));
    }
  }

  private record EditorsToSpring(dev.beanpole.convert.PropertyEditorRegistry ours)
      implements PropertyEditorRegistry {
    @Override
    public void registerCustomEditor(Class<?> type, PropertyEditor editor) {
      ours.registerCustomEditor(type, editor);
    }

    @Override
    public void registerCustomEditor(
        @Nullable Class<?> type, @Nullable String path, PropertyEditor editor) {
      ours.registerCustomEditor(type, path, editor);
    }

    @Override
    public @Nullable PropertyEditor findCustomEditor(
        @Nullable Class<?> type, @Nullable String path) {
      return ours.findCustomEditor(type, path);
    }
  }

  @SuppressWarnings("unchecked")
  record ProviderToSpring<T>(dev.beanpole.factory.ObjectProvider<?> ours)
      implements ObjectProvider<T> {
    @Override
    public T getObject() {
      return (T) Translation.call(ours::getObject);
    }

    @Override
    public T getObject(@Nullable Object... arguments) {
      return (T) Translation.call(() -> ours.getObject(arguments));
    }

    @Override
    public @Nullable T getIfAvailable() {
      return (T) Translation.call(ours::getIfAvailable);
    }

    @Override
    public @Nullable T getIfUnique() {
      return (T) Translation.call(ours::getIfUnique);
    }

    @Override
    public Stream<T> stream() {
      return (Stream<T>) Translation.call(ours::stream);
    }

    @Override
    public Stream<T> orderedStream() {
      return (Stream<T>) Translation.call(ours::orderedStream);
    }
  }

  static final class ResourceFromSpring extends dev.beanpole.io.AbstractResource {
    private final Resource springs;

    ResourceFromSpring(Resource springs) {
      this.springs = springs;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return springs.getInputStream();
    }

    @Override
    public boolean exists() {
      return springs.exists();
    }

    @Override
    public boolean isFile() {
      return springs.isFile();
    }

    @Override
    public URL getURL() throws IOException {
      return springs.getURL();
    }

    @Override
    public File getFile() throws IOException {
      return springs.getFile();
    }

    @Override
    public long lastModified() throws IOException {
      return springs.lastModified();
    }

    @Override
    public dev.beanpole.io.Resource createRelative(String path) throws IOException {
      return new ResourceFromSpring(springs.createRelative(path));
    }

    @Override
    public @Nullable String getFilename() {
      return springs.getFilename();
    }

    @Override
    public String getDescription() {
      return springs.getDescription();
    }
  }
}

package dev.beanpole.convert.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanInstantiationException;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.beans.PropertyEditor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link PropertyEditor}s of one converter. This class loads only once there is one. */
public final class Editors {
  private record ForPath(String path, @Nullable Class<?> type, PropertyEditor editor) {}

  // An editor or its class, by type. Both collections are guarded by this object.
  private final Map<Class<?>, Object> byType = new LinkedHashMap<>();
  private final List<ForPath> byPath = new ArrayList<>();

  public synchronized void register(Class<?> type, Class<? extends PropertyEditor> editorClass) {
    byType.put(type, editorClass);
  }

  public synchronized void register(
      @Nullable Class<?> type, @Nullable String path, PropertyEditor editor) {
    if (path != null) byPath.add(0, new ForPath(path, type, editor));
    else if (type != null) byType.put(type, editor);
    else throw new IllegalArgumentException("an editor needs a type or a property path");
  }

  /** Takes an editor for a type, a path or both. */
  public interface Sink {
    void accept(@Nullable Class<?> type, @Nullable String path, PropertyEditor editor);
  }

  public synchronized void copyTo(Sink sink) {
    for (Class<?> type : byType.keySet()) sink.accept(type, null, requireNonNull(find(type, null)));
    for (ForPath entry : byPath) sink.accept(entry.type, entry.path, entry.editor);
  }

  synchronized void addAll(Editors other) {
    byType.putAll(other.byType);
    byPath.addAll(other.byPath);
  }

  public @Nullable PropertyEditor find(@Nullable Class<?> type, @Nullable String path) {
    Object found = lookUp(type, path);
    return found instanceof Class<?> editorClass
        ? instantiate(editorClass)
        : (PropertyEditor) found;
  }

  synchronized @Nullable Object lookUp(@Nullable Class<?> type, @Nullable String path) {
    PropertyEditor forPath = path == null || byPath.isEmpty() ? null : nearest(type, path);
    if (forPath != null || type == null) return forPath;
    if (byType.containsKey(type)) return byType.get(type);
    for (Map.Entry<Class<?>, Object> entry : byType.entrySet()) {
      if (entry.getKey().isAssignableFrom(type)) return entry.getValue();
    }
    return null;
  }

  /** An editor's path may leave out any index or key. The one that leaves out fewest wins. */
  private @Nullable PropertyEditor nearest(@Nullable Class<?> type, String path) {
    PropertyPath wanted = PropertyPath.parse(path);
    PropertyEditor best = null;
    int most = -1;
    for (ForPath entry : byPath) {
      PropertyPath own = PropertyPath.parse(entry.path);
      int length = own == null ? 0 : own.steps().size();
      boolean covers =
          entry.path.equals(path) || (own != null && wanted != null && own.covers(wanted));
      boolean element = wanted != null && length < wanted.steps().size() && path.endsWith("]");
      if (length <= most || !covers || !suits(entry.type, type, element)) continue;
      best = entry.editor;
      most = length;
    }
    return best;
  }

  private static boolean suits(
      @Nullable Class<?> registered, @Nullable Class<?> wanted, boolean element) {
    if (registered == null) return true;
    // An editor for a whole collection is not one for its untyped elements.
    if (wanted == null || wanted == Object.class)
      return !element || !Containers.handles(registered);
    return Classes.wrap(registered).isAssignableFrom(Classes.wrap(wanted))
        || Classes.wrap(wanted).isAssignableFrom(Classes.wrap(registered));
  }

  static boolean isEditor(Class<?> type) {
    return PropertyEditor.class.isAssignableFrom(type);
  }

  private static PropertyEditor instantiate(Class<?> editorClass) {
    try {
      return (PropertyEditor) Members.instantiate(editorClass);
    } catch (ReflectiveOperationException e) {
      throw new BeanInstantiationException(
          editorClass, "an editor needs a constructor without parameters", e);
    }
  }

  /** Runs an editor, or a new instance of an editor class, on the value. */
  static @Nullable Object edit(Object editorOrClass, @Nullable Object value, Type type) {
    try {
      PropertyEditor editor =
          editorOrClass instanceof Class<?> editorClass
              ? instantiate(editorClass)
              : (PropertyEditor) editorOrClass;
      // Editors hold their result as state, and a registered one is shared by all threads.
      synchronized (editor) {
        if (value instanceof String text) {
          offer(editor, null);
          editor.setAsText(text);
          return editor.getValue();
        }
        return offer(editor, value) ? editor.getValue() : value;
      }
    } catch (RuntimeException e) {
      throw Mismatch.thrownBy("the editor", value, type, e);
    }
  }

  private static boolean offer(PropertyEditor editor, @Nullable Object value) {
    try {
      editor.setValue(value);
      return true;
    } catch (RuntimeException e) {
      return false; // An editor need not accept anything but text.
    }
  }
}

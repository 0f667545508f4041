package dev.beanpole.factory;

import dev.beanpole.internal.Log;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One object for each thread. It does not notice a thread's end, so it destroys nothing. */
public class SimpleThreadScope implements Scope {
  // Each scope has its own objects.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Map<String, Object>> objects = ThreadLocal.withInitial(HashMap::new);

  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  public SimpleThreadScope() {}

  @Override
  public Object get(String name, ObjectFactory<?> factory) {
    Object object = objects.get().get(name);
    if (object == null) {
      object = factory.getObject();
      objects.get().put(name, object);
    }
    return object;
  }

  @Override
  public @Nullable Object remove(String name) {
    return objects.get().remove(name);
  }

  @Override
  public void registerDestructionCallback(String name, Runnable callback) {
    if (warned.add(name))
      Log.warn(
          "bean '"
              + name
              + "' has destroy callbacks, which the thread scope does not run; call destroyScopedBean");
  }

  @Override
  public String getConversationId() {
    return Thread.currentThread().getName();
  }
}

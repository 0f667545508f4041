package dev.beanpole.factory.internal.spring;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.Resource;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Turns one of our resources into Spring's. */
public final class SpringResources {
  private static final String PACKAGE = "org.springframework.core.io.";

  private SpringResources() {}

  public static Object adapt(Resource resource, Class<?> type) {
    ClassLoader spring = type.getClassLoader();
    try {
      Object adapted;
      // Libraries test for these two classes, so they get the real ones.
      if (resource instanceof ClassPathResource onClassPath) {
        adapted =
            Class.forName(PACKAGE + "ClassPathResource", true, spring)
                .getConstructor(String.class, ClassLoader.class)
                .newInstance(onClassPath.getPath(), onClassPath.getClassLoader());
      } else if (resource.isFile()) {
        String path =
            resource instanceof FileSystemResource file
                ? file.getPath()
                : resource.getFile().getPath()
                    + (resource.getURL().getPath().endsWith("/") ? "/" : "");
        adapted =
            Class.forName(PACKAGE + "FileSystemResource", true, spring)
                .getConstructor(String.class)
                .newInstance(path);
      } else {
        adapted = view(resource, Class.forName(PACKAGE + "Resource", true, spring));
      }
      if (type.isInstance(adapted)) return adapted;
    } catch (ReflectiveOperationException | IOException e) {
      throw Mismatch.thrownBy("Spring", resource, type, e);
    }
    throw new Mismatch(resource, type, "only a file can be written");
  }

  /** Reading goes through our resource, so time-outs and the refusal of remote addresses hold. */
  private static Object view(Resource resource, Class<?> type) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          Object[] given = arguments == null ? new Object[0] : arguments;
          if (method.getName().equals("equals")) return proxy == given[0];
          if (method.getDeclaringClass() == Object.class) return Members.call(method, resource);
          if (!Members.declares(Resource.class, method))
            return InvocationHandler.invokeDefault(proxy, method, given);
          Object result =
              Members.call(
                  Resource.class.getMethod(method.getName(), method.getParameterTypes()),
                  resource,
                  given);
          return result instanceof Resource relative ? adapt(relative, type) : result;
        });
  }
}

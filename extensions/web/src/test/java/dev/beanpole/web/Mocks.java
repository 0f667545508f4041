package dev.beanpole.web;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Servlet objects that keep attributes, for tests that need no container. */
final class Mocks {
  private Mocks() {}

  /** A method answers with the value or function under its name, or else with null or false. */
  @SuppressWarnings("unchecked")
  static <T> T of(Class<T> type, Map<String, ?> answers) {
    Map<Object, Object> attributes = new LinkedHashMap<>();
    return type.cast(
        Proxy.newProxyInstance(
            Mocks.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, given) -> {
              Object answer = answers.get(method.getName());
              if (answer != null)
                return answer instanceof Function<?, ?> function
                    ? ((Function<Object, ?>) function).apply(given == null ? null : given[0])
                    : answer;
              return switch (method.getName()) {
                case "getAttribute" -> attributes.get(given[0]);
                case "setAttribute" -> attributes.put(given[0], given[1]);
                case "getAttributeNames" ->
                    Collections.enumeration(List.copyOf(attributes.keySet()));
                case "removeAttribute" -> {
                  if (attributes.remove(given[0]) instanceof HttpSessionBindingListener bound)
                    bound.valueUnbound(
                        new HttpSessionBindingEvent((HttpSession) self, (String) given[0]));
                  yield null;
                }
                case "equals" -> self == given[0];
                case "hashCode" -> System.identityHashCode(self);
                default -> method.getReturnType() == boolean.class ? Boolean.FALSE : null;
              };
            }));
  }

  /** Like {@link #of}, with init parameters that are each {@code key=value}. */
  static <T> T withParameters(Class<T> type, Map<String, ?> answers, String... pairs) {
    Map<String, String> parameters = new HashMap<>();
    for (String pair : pairs) parameters.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    Map<String, Object> all = new HashMap<>(answers);
    all.put("getInitParameter", (Function<String, String>) parameters::get);
    all.put(
        "getInitParameterNames",
        (Function<Object, Object>) none -> Collections.enumeration(parameters.keySet()));
    return of(type, all);
  }

  /** An application whose files are in the folder, and whose usual bean file has the elements. */
  static ServletContext application(Path folder, String beans, String... parameters)
      throws IOException {
    Shop.write(folder, beans.replace("='@", "='dev.beanpole.web."), false);
    Function<String, File> file = path -> folder.resolve("app" + path).toFile();
    Function<String, Object> stream =
        path -> {
          try {
            return new FileInputStream(file.apply(path));
          } catch (FileNotFoundException e) {
            return null;
          }
        };
    return withParameters(
        ServletContext.class,
        Map.of(
            "getContextPath",
            "/shop",
            "getResourceAsStream",
            stream,
            "getRealPath",
            file.andThen(File::getPath)),
        parameters);
  }

  /** A request whose session begins when it is first asked for. */
  static HttpServletRequest request(ServletContext servlets, String id) {
    HttpSession session =
        of(HttpSession.class, Map.of("getId", "session of " + id, "getServletContext", servlets));
    AtomicBoolean begun = new AtomicBoolean();
    Function<Boolean, HttpSession> getSession =
        create -> {
          if (create == null || create) begun.set(true);
          return begun.get() ? session : null;
        };
    return of(
        HttpServletRequest.class,
        Map.of("getRequestId", id, "getSession", getSession, "getServletContext", servlets));
  }
}

package dev.beanpole.cli.internal.bundle;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/**
 * The extensions in beanpole.jar. They link against the user's libraries, so each lies in a folder
 * that is off our class path, for the user's loader to define.
 */
public final class Bundled {
  private Bundled() {}

  public static URL folder(String extension) {
    return requireNonNull(
        Bundled.class.getResource("/META-INF/extensions/" + extension + "/"), extension);
  }

  /** Returns the folders of the extensions that need no jar of Spring's. */
  public static List<URL> standard() {
    return List.of(folder("aop"), folder("web"));
  }

  /**
   * Returns a loader of Beanpole and these places. It hides our libraries, of which the user may
   * have other versions.
   */
  public static URLClassLoader loader(List<URL> places) {
    return new URLClassLoader(places.toArray(URL[]::new), new OnlyBeanpole());
  }

  private static final class OnlyBeanpole extends ClassLoader {
    OnlyBeanpole() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("dev.beanpole.")
          || name.matches("dev\\.beanpole\\.(spring|aop|web)\\..*"))
        throw new ClassNotFoundException(name);
      return Bundled.class.getClassLoader().loadClass(name);
    }
  }
}

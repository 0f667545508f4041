package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.text.Strings;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Makes the loader for the user's classes. */
final class ClassPath {
  private ClassPath() {}

  static URLClassLoader loader(List<String> paths, boolean spring, Console console)
      throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry :
        Strings.tokens(String.join(File.pathSeparator, paths), File.pathSeparator)) {
      File place = new File(entry);
      boolean jars = place.getName().equals("*");
      File[] found =
          jars
              ? place
                  .getAbsoluteFile()
                  .getParentFile()
                  .listFiles((folder, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"))
              : place.exists() ? new File[] {place} : null;
      if (found == null)
        console
            .err()
            .println(console.paint("warning: the class path entry '" + entry + "' does not exist"));
      for (File file : found == null ? List.<File>of() : Stream.of(found).sorted().toList())
        urls.add(file.toURI().toURL());
    }
    if (spring) urls.add(bundled("spring"));
    return new URLClassLoader(urls.toArray(URL[]::new), new OnlyBeanpole());
  }

  /**
   * An extension links against the user's libraries, so beanpole.jar holds it in a folder for the
   * user's loader to define.
   */
  private static URL bundled(String extension) {
    return requireNonNull(
        ClassPath.class.getResource("/META-INF/extensions/" + extension + "/"), extension);
  }

  /** Hides the libraries in beanpole.jar, of which the user may have other versions. */
  private static final class OnlyBeanpole extends ClassLoader {
    OnlyBeanpole() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("dev.beanpole.")
          || name.matches("dev\\.beanpole\\.(spring|aop|web)\\..*"))
        throw new ClassNotFoundException(name);
      return ClassPath.class.getClassLoader().loadClass(name);
    }
  }
}

package dev.beanpole.cli.internal;

import dev.beanpole.cli.internal.bundle.Bundled;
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
    if (spring) urls.add(Bundled.folder("spring"));
    urls.addAll(Bundled.standard());
    return Bundled.loader(urls);
  }
}

package dev.beanpole.io;

import dev.beanpole.internal.Log;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.SlashPaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves {@code classpath*:} and the wildcards {@code ?}, {@code *} and {@code **}. Wildcards
 * match files, never folders. Matches come in class-path order, and by path within each root.
 */
public class PathMatchingResourcePatternResolver implements ResourcePatternResolver {
  private final ResourceLoader loader;

  public PathMatchingResourcePatternResolver() {
    this(new DefaultResourceLoader());
  }

  public PathMatchingResourcePatternResolver(ResourceLoader loader) {
    this.loader = loader;
  }

  public PathMatchingResourcePatternResolver(@Nullable ClassLoader classLoader) {
    this(new DefaultResourceLoader(classLoader));
  }

  public ResourceLoader getResourceLoader() {
    return loader;
  }

  @Override
  public ClassLoader getClassLoader() {
    ClassLoader chosen = loader.getClassLoader();
    return chosen != null ? chosen : Classes.defaultLoader();
  }

  @Override
  public Resource getResource(String location) {
    return loader.getResource(location);
  }

  @Override
  public Resource[] getResources(String locationPattern) throws IOException {
    boolean everyRoot = locationPattern.startsWith(CLASSPATH_ALL_URL_PREFIX);
    String location =
        everyRoot
            ? SlashPaths.withoutRoot(
                SlashPaths.clean(locationPattern.substring(CLASSPATH_ALL_URL_PREFIX.length())))
            : locationPattern;
    int wildcard = firstWildcard(location);
    if (wildcard < 0)
      return everyRoot
          ? everyCopy(location).toArray(new Resource[0])
          : new Resource[] {getResource(location)};
    int split =
        Math.max(
                location.lastIndexOf('/', wildcard),
                everyRoot ? -1 : location.lastIndexOf(':', wildcard))
            + 1;
    String folder = location.substring(0, split);
    PatternSearch search = new PatternSearch(location.substring(split));
    if (everyRoot) {
      searchClassPath(search, folder, true);
    } else {
      Resource root = getResource(folder.equals("file:") ? "file:./" : folder);
      String prefix = location.substring(0, location.indexOf(':') + 1);
      // A loader takes what it does not know for a path, which would just match nothing.
      boolean unknown =
          (root instanceof ClassPathResource || root instanceof FileSystemResource)
              && root.getDescription().contains(prefix)
              && !root.exists();
      if (prefix.length() > 2 && prefix.indexOf('/') < 0 && (unknown || wildcard < prefix.length()))
        throw new FileNotFoundException("the prefix '" + prefix + "' is unknown");
      if (root instanceof ClassPathResource onClassPath)
        searchClassPath(search, onClassPath.getPath(), false);
      else search.search(root);
    }
    return search.found().toArray(new Resource[0]);
  }

  private static int firstWildcard(String location) {
    // In a web address a question mark starts the query.
    boolean web = location.startsWith("http:") || location.startsWith("https:");
    for (int i = 0; i < location.length(); i++) {
      if (location.charAt(i) == '?' && web) break;
      if (location.charAt(i) == '*' || location.charAt(i) == '?') return i;
    }
    return -1;
  }

  private List<Resource> everyCopy(String path) throws IOException {
    Set<Resource> copies = new LinkedHashSet<>();
    for (URL url : Collections.list(getClassLoader().getResources(path)))
      copies.add(new UrlResource(url));
    return new ArrayList<>(copies);
  }

  private void searchClassPath(PatternSearch search, String folder, boolean everyRoot)
      throws IOException {
    List<Resource> known = everyCopy(folder);
    if (!everyRoot && !known.isEmpty() && !folder.isEmpty()) {
      search.search(known.get(0));
      if (!search.found().isEmpty()) return;
    }
    ClassPathRoots path = new ClassPathRoots(getClassLoader(), folder);
    for (Object root : path.roots) {
      search.search(path, root, folder);
      if (!everyRoot && !search.found().isEmpty()) return;
    }
    // Other kinds of class loader can only be asked.
    for (Resource root : known) {
      // Asked for the top of the image, a loader may name any of the JDK's modules.
      if (!root.getURL().toString().matches("jrt:/(java|jdk)\\..*")) search.search(root);
      if (!everyRoot && !search.found().isEmpty()) return;
    }
    for (String root : path.unlisted)
      Log.warn("a pattern cannot search " + root + ", which is on the class path");
    if (!known.isEmpty() || !search.found().isEmpty()) return;
    if (path.opaque != null)
      Log.warn(
          "a pattern finds nothing in '"
              + folder
              + "', but the class loader "
              + path.opaque.getClass().getName()
              + " does not tell where it looks");
    else if (!everyRoot)
      Log.warn("a pattern starts in '" + folder + "', which is not on the class path");
  }
}

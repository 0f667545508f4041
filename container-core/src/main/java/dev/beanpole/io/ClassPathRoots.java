package dev.beanpole.io;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.SlashPaths;
import dev.beanpole.internal.text.Strings;
import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * The places that a class loader searches, in its order. It cannot be asked for a jar's root, nor
 * for a folder that has no entry.
 */
final class ClassPathRoots {
  /**
   * Folders and jars as {@link File}s, modules of the run-time image as {@link Path}s, and other
   * archives as {@link URL}s.
   */
  final List<Object> roots = new ArrayList<>();

  /** What may hold files and cannot be listed. */
  final List<String> unlisted = new ArrayList<>();

  /** A loader in the chain that does not tell its roots, if there is one. */
  @Nullable ClassLoader opaque;

  private final Set<String> seen = new HashSet<>();
  private final String folder;

  /** The folder is where the search will start. */
  ClassPathRoots(ClassLoader loader, String folder) throws IOException {
    this.folder = folder;
    addLoader(loader);
  }

  private void addLoader(@Nullable ClassLoader loader) throws IOException {
    if (loader == null || loader == ClassLoader.getPlatformClassLoader()) return;
    addLoader(loader.getParent());
    if (loader instanceof URLClassLoader urls) {
      for (URL url : urls.getURLs()) add(url);
    }
    // A system class loader of the program's own has the built-in one as its parent.
    if (loader == ClassLoader.getSystemClassLoader()
        || (Classes.isJdk(loader.getClass()) && "app".equals(loader.getName()))) {
      addModules();
      for (String entry :
          Strings.tokens(System.getProperty("java.class.path", ""), File.pathSeparator))
        add(new File(entry));
    } else if (!(loader instanceof URLClassLoader)) {
      addByAsking(loader);
    }
  }

  /** Nearly every jar has a manifest, which gives its root away. */
  private void addByAsking(ClassLoader loader) throws IOException {
    int known = roots.size();
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      if (Urls.isJar(url) && url.getFile().endsWith("!/" + JarFile.MANIFEST_NAME))
        add(new URL(url, "../"));
    }
    if (roots.size() == known) opaque = loader;
  }

  private void addModules() {
    SortedMap<String, URI> locations = new TreeMap<>();
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      URI location = module.reference().location().orElse(null);
      // The JDK's own modules are searched only by a pattern that names one of their packages.
      boolean platform = module.name().startsWith("java.") || module.name().startsWith("jdk.");
      if (location != null
          && (!platform
              || module
                  .reference()
                  .descriptor()
                  .packages()
                  .contains(String.join(".", Strings.tokens(folder, "/")))))
        locations.put(location.toString(), location);
    }
    for (URI location : locations.values()) {
      if ("file".equals(location.getScheme())) add(new File(location));
      else if (!"jrt".equals(location.getScheme())) unlisted.add(location.toString());
      else if (seen.add(location.toString())) roots.add(inImage(location.getPath()));
    }
  }

  /** Returns the place in the run-time image that the path of a {@code jrt:} URL names. */
  static Path inImage(String path) {
    return FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules" + path);
  }

  private void add(URL url) throws MalformedURLException {
    boolean archive = Urls.isJar(url) && !Urls.isRemote(url);
    if (Urls.isFile(url)) add(Urls.toFile(url));
    else if (archive
        && Urls.isFile(Urls.archiveOf(url))
        && url.getFile().indexOf("!/") == url.getFile().length() - 2)
      add(Urls.toFile(Urls.archiveOf(url)));
    else if (!seen.add(SlashPaths.decode(url.toString()))) return;
    else if (archive) roots.add(url);
    else unlisted.add(Urls.show(url));
  }

  private void add(File root) {
    File file = canonical(root);
    if (!file.exists() || !seen.add(file.getPath())) return;
    if (file.isDirectory()) {
      roots.add(file);
      return;
    }
    try (JarFile jar = new JarFile(file, false)) {
      roots.add(file);
      Manifest manifest = jar.getManifest();
      String listed = manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
      for (String entry : Strings.tokens(listed == null ? "" : listed, " \t"))
        add(new URL(file.toURI().toURL(), entry));
    } catch (MalformedURLException e) {
      // The class loader ignores the rest of such a Class-Path too.
    } catch (IOException e) {
      // Build tools put other files on class paths too, in which the class loader finds nothing.
      if (file.getName().endsWith(".jar")) unlisted.add(file.getPath());
    }
  }

  /**
   * Returns the folders inside a jar that are roots of their own, as {@code BOOT-INF/classes/} is.
   */
  List<String> rootsInside(File jar) {
    List<String> inside = new ArrayList<>(0);
    for (Object root : roots) {
      if (!(root instanceof URL url)) continue;
      // Either nested:/app.jar/!inner/!/ or file:/app.jar!/inner!/
      String[] parts = url.getFile().substring(url.getFile().indexOf(':') + 1).split("/?!/?", -1);
      if (parts.length > 1
          && !parts[1].isEmpty()
          && canonical(new File(SlashPaths.decode(parts[0]))).equals(jar))
        inside.add(SlashPaths.decode(parts[1]).replaceFirst("/?$", "/"));
    }
    return inside;
  }

  static File canonical(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file.getAbsoluteFile();
    }
  }
}

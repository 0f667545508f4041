package dev.beanpole.io;

import dev.beanpole.internal.support.Strings;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Lists the folders and jars that a class loader searches, in its order. */
final class ClassPathRoots {
  private final Set<File> roots = new LinkedHashSet<>();

  private ClassPathRoots() {}

  /** A class loader cannot be asked for a jar's root, nor for a folder that has no entry. */
  static Set<File> of(ClassLoader loader) {
    ClassPathRoots found = new ClassPathRoots();
    found.addLoader(loader);
    return found.roots;
  }

  private void addLoader(@Nullable ClassLoader loader) {
    if (loader == null) return;
    addLoader(loader.getParent());
    if (loader instanceof URLClassLoader urls) {
      for (URL url : urls.getURLs()) add(url);
    }
    if (loader == ClassLoader.getSystemClassLoader()) {
      addModules();
      for (String entry :
          Strings.tokens(System.getProperty("java.class.path", ""), File.pathSeparator))
        add(new File(entry));
    }
  }

  private void addModules() {
    Set<File> files = new TreeSet<>();
    for (java.lang.module.ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      URI location = module.reference().location().orElse(null);
      if (location != null && "file".equals(location.getScheme())) files.add(new File(location));
    }
    for (File file : files) add(file);
  }

  private void add(URL url) {
    if (Urls.isFile(url)) add(Urls.toFile(url));
  }

  private void add(File root) {
    File file = canonical(root);
    if (!file.exists() || !roots.add(file) || file.isDirectory()) return;
    try (JarFile jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      String listed = manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
      for (String entry : Strings.tokens(listed == null ? "" : listed, " \t"))
        add(new URL(file.toURI().toURL(), entry));
    } catch (MalformedURLException e) {
      // The class loader ignores the rest of such a Class-Path too.
    } catch (IOException e) {
      roots.remove(file); // Not an archive, so the class loader finds nothing in it.
    }
  }

  static File canonical(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file.getAbsoluteFile();
    }
  }
}

package dev.beanpole.io;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.SlashPaths;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A resource on the class path or the module path, in a folder or a jar. */
public class ClassPathResource extends AbstractResource {
  private final String path;
  private final ClassLoader classLoader;
  private final @Nullable Class<?> anchor;

  /** Looks from the root of the thread's context class loader. */
  public ClassPathResource(String path) {
    this(path, (ClassLoader) null);
  }

  public ClassPathResource(String path, @Nullable ClassLoader classLoader) {
    this(path, classLoader, null);
  }

  /** Looks from the package of a class, or from the root if the path starts with a slash. */
  public ClassPathResource(String path, @Nullable Class<?> anchor) {
    this(
        anchor == null || path.startsWith("/")
            ? path
            : anchor.getPackageName().replace('.', '/') + "/" + path,
        anchor == null ? null : anchor.getClassLoader(),
        anchor);
  }

  private ClassPathResource(
      String path, @Nullable ClassLoader classLoader, @Nullable Class<?> anchor) {
    this.path = SlashPaths.withoutRoot(SlashPaths.clean(path));
    this.classLoader = classLoader != null ? classLoader : Classes.defaultLoader();
    this.anchor = anchor;
  }

  /** Returns the cleaned path from the root, without a leading slash. */
  public final String getPath() {
    return path;
  }

  public final ClassLoader getClassLoader() {
    return classLoader;
  }

  private @Nullable URL find() {
    return anchor != null ? anchor.getResource("/" + path) : classLoader.getResource(path);
  }

  @Override
  public boolean exists() {
    return find() != null;
  }

  @Override
  public boolean isReadable() {
    URL url = find();
    return url != null && new UrlResource(url).isReadable();
  }

  @Override
  public boolean isFile() {
    URL url = find();
    return url != null && Urls.isFile(url);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    URL url = find();
    if (url != null && Urls.isFile(url)) return Urls.open(url);
    // The loader already has its jar open, and some loaders serve streams but no URLs.
    InputStream in =
        anchor != null
            ? anchor.getResourceAsStream("/" + path)
            : classLoader.getResourceAsStream(path);
    if (in == null) throw missing();
    return in;
  }

  @Override
  public URL getURL() throws IOException {
    URL url = find();
    if (url == null) throw missing();
    return url;
  }

  private FileNotFoundException missing() {
    return new FileNotFoundException(getDescription() + " does not exist");
  }

  @Override
  public File getFile() throws IOException {
    URL url = getURL();
    return Urls.isFile(url) ? Urls.toFile(url) : super.getFile();
  }

  @Override
  public long lastModified() throws IOException {
    return new UrlResource(getURL()).lastModified();
  }

  @Override
  public Resource createRelative(String relativePath) {
    return new ClassPathResource(SlashPaths.sibling(path, relativePath), classLoader, anchor);
  }

  @Override
  public String getFilename() {
    return SlashPaths.lastSegment(path);
  }

  @Override
  public String getDescription() {
    return "class path resource [" + path + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassPathResource that
        && path.equals(that.path)
        && classLoader == that.classLoader;
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}

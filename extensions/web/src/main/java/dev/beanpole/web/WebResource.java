package dev.beanpole.web;

import dev.beanpole.internal.text.AntPattern;
import dev.beanpole.internal.text.SlashPaths;
import dev.beanpole.io.AbstractResource;
import dev.beanpole.io.Resource;
import dev.beanpole.io.UrlResource;
import dev.beanpole.io.internal.Rooted;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A file of a web application, which may be packed. A path that leads out of the application names
 * nothing.
 */
abstract class WebResource extends AbstractResource implements Rooted {
  /** The four questions that servlet and portlet contexts both answer. */
  record Root(
      Object context,
      Function<String, @Nullable InputStream> stream,
      Urls url,
      Function<String, @Nullable String> realPath,
      Function<String, @Nullable Set<String>> children) {}

  interface Urls {
    @Nullable URL of(String path) throws MalformedURLException;
  }

  private final Root root;
  private final String path;

  WebResource(Root root, String path) {
    this.root = root;
    this.path = clean(path);
  }

  /** Returns a resource of the same application. */
  abstract WebResource at(String otherPath);

  private static String clean(String written) {
    return SlashPaths.clean("/" + SlashPaths.withoutRoot(written.strip().replace('\\', '/')));
  }

  /** Some containers decode a path, so an escaped step up counts too. */
  private boolean isInside() {
    return !path.toLowerCase(Locale.ROOT)
        .replace("%2e", ".")
        .replaceAll("%2f|%5c|;", "/")
        .matches("(?s).*/\\s*\\.\\.\\s*(/.*)?");
  }

  private FileNotFoundException missing() {
    return new FileNotFoundException(
        getDescription() + (isInside() ? " does not exist" : " is outside the application"));
  }

  @Override
  public final String getPath() {
    return path;
  }

  @Override
  public boolean exists() {
    try {
      return isInside() && root.url.of(path) != null;
    } catch (MalformedURLException e) {
      return false;
    }
  }

  @Override
  public boolean isReadable() {
    try (InputStream in = isInside() ? root.stream.apply(path) : null) {
      return in != null;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public InputStream getInputStream() throws IOException {
    InputStream in = isInside() ? root.stream.apply(path) : null;
    if (in == null) throw missing();
    return in;
  }

  @Override
  public URL getURL() throws IOException {
    URL url = isInside() ? root.url.of(path) : null;
    if (url == null) throw missing();
    return url;
  }

  @Override
  public boolean isFile() {
    String real = isInside() ? root.realPath.apply(path) : null;
    return real != null && new File(real).exists();
  }

  @Override
  public File getFile() throws IOException {
    if (!isInside()) throw missing();
    String real = root.realPath.apply(path);
    return real == null ? super.getFile() : new File(real);
  }

  @Override
  public long lastModified() throws IOException {
    return isFile() ? super.lastModified() : new UrlResource(getURL()).lastModified();
  }

  @Override
  public Resource createRelative(String relativePath) {
    return at(folder() + relativePath);
  }

  private String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  @Override
  public List<Resource> matchRelative(String pattern) throws IOException {
    String whole = clean(folder() + pattern);
    String start =
        whole.substring(0, whole.lastIndexOf('/', whole.split("[*?]", 2)[0].length()) + 1);
    if (!at(start).isInside()) throw at(start).missing();
    AntPattern below = new AntPattern(whole.substring(start.length()));
    SortedSet<String> found = new TreeSet<>();
    for (Deque<String> folders = new ArrayDeque<>(List.of(start)); !folders.isEmpty(); ) {
      for (String child :
          Objects.requireNonNullElse(root.children.apply(folders.remove()), Set.<String>of())) {
        if (!child.startsWith(start) || child.equals(start)) continue;
        String rest = child.substring(start.length());
        if (!rest.endsWith("/") && below.matches(rest)) found.add(child);
        else if (rest.endsWith("/") && below.reachesInto(rest.substring(0, rest.length() - 1)))
          folders.add(child);
      }
    }
    return found.stream().<Resource>map(this::at).toList();
  }

  @Override
  public String getFilename() {
    return SlashPaths.lastSegment(path);
  }

  @Override
  public String getDescription() {
    return "web resource [" + path + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WebResource that
        && path.equals(that.path)
        && root.context.equals(that.root.context);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}

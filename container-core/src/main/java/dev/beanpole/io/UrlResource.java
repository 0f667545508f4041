package dev.beanpole.io;

import dev.beanpole.internal.text.SlashPaths;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** A resource behind a URL. Connecting and reading time out. */
public class UrlResource extends AbstractResource {
  private final URL url;
  private final boolean refused;

  public UrlResource(URL url) {
    this(url, false);
  }

  public UrlResource(URI uri) throws MalformedURLException {
    this(uri.toURL());
  }

  public UrlResource(String url) throws MalformedURLException {
    this(Urls.parse(url));
  }

  /** A refused resource came from text and is remote: it has a URL, but cannot be read. */
  UrlResource(URL url, boolean refused) {
    this.url = url;
    this.refused = refused;
  }

  /** Like the constructor, but a malformed URL is an {@link UncheckedIOException}. */
  public static UrlResource from(String url) {
    try {
      return new UrlResource(url);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static UrlResource from(URI uri) {
    return from(uri.toString());
  }

  void requireAllowed() throws IOException {
    if (refused) {
      throw new IOException(
          "a remote address given as text is not read; to allow it, call setAllowRemote(true) on the resource loader or set the system property beanpole.allowRemote=true");
    }
  }

  @Override
  public InputStream getInputStream() throws IOException {
    requireAllowed();
    return Urls.open(url);
  }

  @Override
  public boolean exists() {
    if (refused) return false;
    return Urls.isJar(url) ? hasEntry(true) : super.exists();
  }

  private boolean hasEntry(boolean orFolder) {
    try (JarFile jar = Jars.open(url)) {
      if (jar == null) return super.exists();
      String name = Jars.entryName(url);
      JarEntry entry = name.isEmpty() ? null : jar.getJarEntry(name);
      return name.isEmpty() ? orFolder : entry != null && (orFolder || !entry.isDirectory());
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public boolean isReadable() {
    if (refused) return false;
    if (Urls.isFile(url)) return Urls.toFile(url).canRead() && !Urls.toFile(url).isDirectory();
    return Urls.isJar(url) ? hasEntry(false) : exists();
  }

  @Override
  public boolean isFile() {
    return !refused && Urls.isFile(url);
  }

  @Override
  public URL getURL() {
    return url;
  }

  @Override
  public File getFile() throws IOException {
    return isFile() ? Urls.toFile(url) : super.getFile();
  }

  @Override
  public long contentLength() throws IOException {
    return isFile() ? new FileSystemResource(getFile()).contentLength() : super.contentLength();
  }

  @Override
  public long lastModified() throws IOException {
    requireAllowed();
    if (isFile()) return super.lastModified();
    if (Urls.isJar(url)) return new UrlResource(Urls.archiveOf(url)).lastModified();
    URLConnection connection = HttpReads.isHttp(url) ? HttpReads.connect(url) : Urls.connect(url);
    connection.getInputStream().close();
    return connection.getLastModified();
  }

  @Override
  public Resource createRelative(String relativePath) throws MalformedURLException {
    URL sibling =
        new URL(
            url,
            SlashPaths.withoutRoot(relativePath).replace("#", "%23")
                + (Jars.RUNTIME.equals(url.getRef()) ? "#" + Jars.RUNTIME : ""));
    // Trust in this URL extends to its own server only.
    boolean elsewhere = !origin(sibling).equals(origin(url)) && Urls.isRemote(sibling);
    return new UrlResource(sibling, refused || elsewhere);
  }

  private static String origin(URL url) throws MalformedURLException {
    return Urls.isJar(url)
        ? Urls.archiveOf(url).toString()
        : url.getProtocol() + "://" + url.getAuthority();
  }

  @Override
  public String getFilename() {
    return SlashPaths.decode(SlashPaths.lastSegment(url.getPath()));
  }

  @Override
  public String getDescription() {
    return "URL [" + Urls.show(url) + "]";
  }

  // URL.equals would look the host up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UrlResource that && cleaned().equals(that.cleaned());
  }

  @Override
  public int hashCode() {
    return cleaned().hashCode();
  }

  private String cleaned() {
    String text = url.toString();
    // A relative path starts right after the protocol, which is not a segment that .. could remove.
    int start = url.getProtocol().length() + 1;
    return text.substring(0, start) + SlashPaths.clean(text.substring(start));
  }
}

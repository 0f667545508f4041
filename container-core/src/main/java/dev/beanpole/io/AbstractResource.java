package dev.beanpole.io;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A base for resources: a subclass needs only a stream and a description. */
public abstract class AbstractResource implements Resource {
  public AbstractResource() {}

  @Override
  public boolean exists() {
    try {
      if (isFile()) return getFile().exists();
      getInputStream().close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public URL getURL() throws IOException {
    throw new FileNotFoundException(getDescription() + " has no URL");
  }

  @Override
  public URI getURI() throws IOException {
    return Urls.toUri(getURL());
  }

  @Override
  public File getFile() throws IOException {
    throw new FileNotFoundException(getDescription() + " is not a file on disk");
  }

  @Override
  public long contentLength() throws IOException {
    try (InputStream in = getInputStream()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public long lastModified() throws IOException {
    File file = getFile();
    if (!file.exists()) throw new FileNotFoundException(getDescription() + " does not exist");
    return file.lastModified();
  }

  @Override
  public Resource createRelative(String relativePath) throws IOException {
    throw new FileNotFoundException(
        getDescription() + " has no location for a path to be relative to");
  }

  @Override
  public @Nullable String getFilename() {
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resource that && getDescription().equals(that.getDescription());
  }

  @Override
  public int hashCode() {
    return getDescription().hashCode();
  }

  @Override
  public String toString() {
    return getDescription();
  }
}

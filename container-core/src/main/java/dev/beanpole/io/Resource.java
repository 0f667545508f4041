package dev.beanpole.io;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A handle to a file, a class-path entry, a URL or bytes in memory. It need not exist. */
public interface Resource extends InputStreamSource {
  boolean exists();

  /** Tells whether there is content to read: false for a folder. */
  default boolean isReadable() {
    return exists();
  }

  /** Tells whether this wraps an open stream, which can be read only once. */
  default boolean isOpen() {
    return false;
  }

  /** Tells whether {@link #getFile} will succeed. */
  default boolean isFile() {
    return false;
  }

  URL getURL() throws IOException;

  URI getURI() throws IOException;

  /** Returns the file, or throws {@link FileNotFoundException} if this is not on disk. */
  File getFile() throws IOException;

  default Path getFilePath() throws IOException {
    return getFile().toPath();
  }

  default java.nio.channels.ReadableByteChannel readableChannel() throws IOException {
    return java.nio.channels.Channels.newChannel(getInputStream());
  }

  default byte[] getContentAsByteArray() throws IOException {
    try (InputStream in = getInputStream()) {
      return in.readAllBytes();
    }
  }

  default String getContentAsString(Charset charset) throws IOException {
    return new String(getContentAsByteArray(), charset);
  }

  long contentLength() throws IOException;

  long lastModified() throws IOException;

  /** Resolves a path against the folder that holds this resource. A leading slash is ignored. */
  Resource createRelative(String relativePath) throws IOException;

  /** Returns the last part of the path, or null if there is no path. */
  @Nullable String getFilename();

  /** Describes this resource for messages. */
  String getDescription();
}

package dev.beanpole.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A stream that is already open, and so can be read only once. */
public class InputStreamResource extends AbstractResource {
  private final InputStream stream;
  private final String description;
  private final AtomicBoolean taken = new AtomicBoolean();

  public InputStreamResource(InputStream stream) {
    this(stream, null);
  }

  public InputStreamResource(InputStream stream, @Nullable String description) {
    this.stream = requireNonNull(stream);
    this.description = description == null ? "input stream" : description;
  }

  /** Returns the stream. A second call throws {@link IllegalStateException}. */
  @Override
  public InputStream getInputStream() throws IOException {
    if (taken.getAndSet(true))
      throw new IllegalStateException(
          description + " has been read already; use a ByteArrayResource to read more than once");
    return stream;
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputStreamResource that && stream == that.stream;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(stream);
  }
}

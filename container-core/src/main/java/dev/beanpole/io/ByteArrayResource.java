package dev.beanpole.io;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes in memory, which can be read any number of times. */
public class ByteArrayResource extends AbstractResource {
  private final byte[] bytes;
  private final String description;

  public ByteArrayResource(byte[] bytes) {
    this(bytes, null);
  }

  public ByteArrayResource(byte[] bytes, @Nullable String description) {
    this.bytes = requireNonNull(bytes);
    this.description = description == null ? "byte array" : description;
  }

  public final byte[] getByteArray() {
    return bytes;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public long contentLength() {
    return bytes.length;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteArrayResource that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}

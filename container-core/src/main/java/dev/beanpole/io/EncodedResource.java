package dev.beanpole.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A resource with the encoding to read it in. */
public class EncodedResource implements InputStreamSource {
  private final Resource resource;
  private final @Nullable String encoding;
  private final @Nullable Charset charset;

  public EncodedResource(Resource resource) {
    this(resource, null, null);
  }

  public EncodedResource(Resource resource, @Nullable String encoding) {
    this(resource, encoding, null);
  }

  public EncodedResource(Resource resource, @Nullable Charset charset) {
    this(resource, null, charset);
  }

  private EncodedResource(Resource resource, @Nullable String encoding, @Nullable Charset charset) {
    this.resource = requireNonNull(resource);
    this.encoding = encoding;
    this.charset = charset;
  }

  public final Resource getResource() {
    return resource;
  }

  /** Returns the encoding, if it was given by name. */
  public final @Nullable String getEncoding() {
    return encoding;
  }

  /** Returns the encoding, if it was given as a charset. */
  public final @Nullable Charset getCharset() {
    return charset;
  }

  /** Tells whether an encoding was given. */
  public boolean requiresReader() {
    return encoding != null || charset != null;
  }

  /** Opens a reader in the given encoding, or else in the platform's. */
  public Reader getReader() throws IOException {
    Charset chosen = chosen();
    return new InputStreamReader(resource.getInputStream(), chosen);
  }

  public String getContentAsString() throws IOException {
    return resource.getContentAsString(chosen());
  }

  private Charset chosen() throws IOException {
    try {
      return charset != null
          ? charset
          : encoding != null ? Charset.forName(encoding) : Charset.defaultCharset();
    } catch (IllegalArgumentException e) {
      throw new java.io.UnsupportedEncodingException(encoding);
    }
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return resource.getInputStream();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EncodedResource that
        && resource.equals(that.resource)
        && Objects.equals(encoding, that.encoding)
        && Objects.equals(charset, that.charset);
  }

  @Override
  public int hashCode() {
    return resource.hashCode();
  }

  @Override
  public String toString() {
    return resource.toString();
  }
}

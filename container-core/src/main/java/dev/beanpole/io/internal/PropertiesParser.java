package dev.beanpole.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Parses properties within the limits. It reads straight from the bytes, since a large file's text
 * and its entries would not fit in a small heap together.
 */
final class PropertiesParser extends Reader {
  private final Reader in;
  private final int longest = Limit.WIDE_VALUE_SIZE.get();
  private boolean started;
  private boolean wide;
  private long sinceEntry;

  // Where in a line the reader is: before its first character, or in a comment.
  private boolean atStart = true;
  private boolean inComment;
  private int line = 1;
  private char previous;

  /** Whether a character outside the comments is not ASCII, so that the encoding matters. */
  boolean beyondAscii;

  /** The first line with bytes that are not valid, outside the comments, or 0. */
  int badLine;

  PropertiesParser(byte[] bytes, Charset charset) {
    this.in = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
  }

  Properties parse() throws IOException {
    Properties properties = new Properties();
    try {
      collector(properties).load(this);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return properties;
  }

  static Properties parseXml(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    try (PropertiesParser counter = new PropertiesParser(bytes, UTF_8)) {
      if (bytes.length > counter.longest)
        throw Limit.Exceeded.of(Limit.WIDE_VALUE_SIZE.exceededBy("its size"));
      counter.collector(properties).loadFromXML(new ByteArrayInputStream(bytes));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return properties;
  }

  @SuppressWarnings("serial")
  private Properties collector(Properties target) {
    int most = Limit.PROPERTY_COUNT.get();
    return new Properties() {
      @Override
      public synchronized @Nullable Object put(Object key, Object value) {
        sinceEntry = 0;
        if (target.size() == most)
          throw new UncheckedIOException(
              Limit.Exceeded.of(Limit.PROPERTY_COUNT.exceededBy("the number of its entries")));
        return target.put(key, value);
      }
    };
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (!started && count > 0 && buffer[offset] == '\uFEFF') {
      buffer[offset] = ' ';
      beyondAscii = true;
    }
    started = true;
    for (int i = offset; i < offset + count; i++) note(buffer[i]);
    if (wide && sinceEntry > longest)
      throw Limit.Exceeded.of(Limit.WIDE_VALUE_SIZE.exceededBy("one of its values"));
    return count;
  }

  private void note(char c) {
    if (c == '\n' || c == '\r') {
      if (c == '\r' || previous != '\r') line++;
      atStart = true;
      inComment = false;
    } else if (atStart && c != ' ' && c != '\t' && c != '\f') {
      atStart = false;
      inComment = c == '#' || c == '!';
    }
    if (!inComment) {
      sinceEntry++;
      beyondAscii |= c > 0x7F;
      wide |= c > 0xFF || (c == 'u' && previous == '\\');
      if (c == '\uFFFD' && badLine == 0) badLine = line;
    }
    previous = c;
  }

  @Override
  public void close() {
    // It reads from memory.
  }
}

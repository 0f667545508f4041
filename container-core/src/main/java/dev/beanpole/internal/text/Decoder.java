package dev.beanpole.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.internal.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, strictly: bytes that do not fit are an error with a line. */
public final class Decoder {
  private Decoder() {}

  /** Bytes that are not valid in the encoding. */
  public static final class BadBytes extends IOException {
    private static final long serialVersionUID = 1L;

    public final int line;
    public final int column;

    BadBytes(Charset charset, CharSequence before) {
      super("the bytes are not valid " + charset.name());
      String text = before.toString();
      int lines = 1;
      for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) lines++;
      this.line = lines;
      this.column = text.length() - text.lastIndexOf('\n');
    }
  }

  /** Reads a whole stream, up to the limit on a document's size, and closes it. */
  public static byte[] readAll(InputStream in) throws IOException {
    try (in) {
      int most = Limit.DOCUMENT_SIZE.get();
      byte[] bytes = readUpTo(most, in);
      if (bytes.length == most && in.read() >= 0)
        throw Limit.Exceeded.of(Limit.DOCUMENT_SIZE.exceededBy("its size"));
      return bytes;
    }
  }

  public static Charset charset(String name) throws IOException {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new IOException("the encoding '" + name + "' is unknown", e);
    }
  }

  /** Most streams know their size, and are then read with no buffer in between. */
  public static byte[] readUpTo(int most, InputStream in) throws IOException {
    byte[] bytes = new byte[Math.max(0, Math.min(most, in.available()))];
    int count = in.readNBytes(bytes, 0, bytes.length);
    int next = count < most ? in.read() : -1;
    if (next < 0) return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    byte[] rest = in.readNBytes(most - count - 1);
    bytes = Arrays.copyOf(bytes, count + 1 + rest.length);
    bytes[count] = (byte) next;
    System.arraycopy(rest, 0, bytes, count + 1, rest.length);
    return bytes;
  }

  /** Returns the encoding that a byte-order mark announces, or null if there is no mark. */
  public static @Nullable Charset byMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) return UTF_8;
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) return Charset.forName("UTF-32LE");
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) return Charset.forName("UTF-32BE");
    if (startsWith(bytes, 0xFF, 0xFE)) return StandardCharsets.UTF_16LE;
    if (startsWith(bytes, 0xFE, 0xFF)) return StandardCharsets.UTF_16BE;
    return null;
  }

  /** Recognises UTF-16 without a mark by the zero bytes of its first, ASCII, character. */
  public static @Nullable Charset byZeros(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return null;
    return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Decodes the bytes and drops a leading byte-order mark. */
  public static String decode(byte[] bytes, Charset charset) throws BadBytes {
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      // Either a bad byte was replaced or the file really has that character.
      CharBuffer out = CharBuffer.allocate(text.length() + 1);
      if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError())
        throw new BadBytes(charset, out.flip());
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Tells whether all the bytes fit the encoding, without keeping their text. */
  public static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(Math.min(8192, bytes.length + 2));
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) return false;
    }
    return true;
  }
}

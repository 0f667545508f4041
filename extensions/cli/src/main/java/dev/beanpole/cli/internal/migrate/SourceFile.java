package dev.beanpole.cli.internal.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file as text that turns back into the same bytes. Names are ASCII, so every encoding but UTF-16
 * can be taken a byte to a character, without knowing which it is.
 */
public record SourceFile(Path path, Charset charset, String text) {
  static SourceFile read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    int start = bytes.length < 2 ? -1 : ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    Charset charset =
        start == 0xFEFF || (start >= 0 && bytes[0] == 0)
            ? StandardCharsets.UTF_16BE
            : start == 0xFFFE || (start >= 0 && bytes[1] == 0)
                ? StandardCharsets.UTF_16LE
                : ISO_8859_1;
    try {
      return new SourceFile(
          path, charset, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (java.nio.charset.CharacterCodingException e) {
      throw new IOException(path + " starts as " + charset + ", but is not valid in it", e);
    }
  }

  boolean isWide() {
    return !charset.equals(ISO_8859_1);
  }
}

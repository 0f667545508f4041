package dev.beanpole.internal.reflect;

import dev.beanpole.internal.text.Decoder;
import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Opens class files for ASM, whatever their version. */
public final class ClassFiles {
  private ClassFiles() {}

  /** Reads and closes the stream. */
  public static ClassReader read(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      byte[] bytes = Decoder.readUpTo(Integer.MAX_VALUE, in);
      // ASM refuses versions that it does not know, but what we read has not changed with them.
      if (bytes.length > 8 && ((bytes[6] & 0xFF) << 8 | (bytes[7] & 0xFF)) > Opcodes.V17) {
        bytes[6] = 0;
        bytes[7] = (byte) Opcodes.V17;
      }
      return new ClassReader(bytes);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("not a valid class file", e);
    }
  }
}

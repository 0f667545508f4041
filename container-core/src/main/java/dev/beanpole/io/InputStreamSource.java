package dev.beanpole.io;

import java.io.IOException;
import java.io.InputStream;

/** Something that can be read. */
@FunctionalInterface
public interface InputStreamSource {
  /** Opens a stream, which the caller closes. */
  InputStream getInputStream() throws IOException;
}

package dev.beanpole.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Spring's global switches, from {@code spring.properties} on the class path or else the system.
 */
public final class Switches {
  private record Read(WeakReference<ClassLoader> loader, Properties file) {}

  // The file of the latest class loader. It holds only text, and so keeps nothing alive.
  private static volatile @Nullable Read latest;

  private Switches() {}

  public static @Nullable String get(String key) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context != null ? context : ClassLoader.getSystemClassLoader();
    Read read = latest;
    if (read == null || read.loader.get() != loader) {
      read = new Read(new WeakReference<>(loader), new Properties());
      try (InputStream in = loader.getResourceAsStream("spring.properties")) {
        if (in != null) read.file.load(in);
      } catch (IOException | IllegalArgumentException e) {
        throw new IllegalStateException("cannot read spring.properties: " + e.getMessage(), e);
      }
      latest = read;
    }
    return read.file.getProperty(key, System.getProperty(key));
  }

  /** Tells whether environment variables are to be left unread. */
  public static boolean ignoresVariables() {
    return Boolean.parseBoolean(get("spring.getenv.ignore"));
  }
}

package dev.beanpole.io;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.text.SlashPaths;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the archives behind {@code jar:} URLs, and lists them as a class loader sees them. */
final class Jars {
  /** The fragment that makes a URL give the running Java's version of an entry. */
  static final String RUNTIME = "runtime";

  private static final String VERSIONS = "META-INF/versions/";

  private static final int END_RECORD = 22;
  private static final int ZIP64_LOCATOR = 20;

  private Jars() {}

  /** Returns the archive, or null if the URL's handler has none to give. The caller closes it. */
  static @Nullable JarFile open(URL url) throws IOException {
    if (!Urls.isRemote(url))
      return Urls.connect(url) instanceof JarURLConnection jar ? jar.getJarFile() : null;
    // The JDK would download it with no time-out, and take any reply for it.
    Path copy = Files.createTempFile("beanpole", ".jar");
    try (InputStream in = Urls.open(Urls.archiveOf(url));
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      out.flush();
      return new JarFile(
          copy.toFile(),
          false,
          ZipFile.OPEN_READ | ZipFile.OPEN_DELETE,
          RUNTIME.equals(url.getRef()) ? JarFile.runtimeVersion() : JarFile.baseVersion());
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  /** Returns the path inside the innermost archive. */
  static String entryName(URL url) {
    return SlashPaths.decode(url.getFile().substring(url.getFile().lastIndexOf("!/") + 2));
  }

  static InputStream openRemoteEntry(URL url) throws IOException {
    JarFile jar = requireNonNull(open(url));
    JarEntry entry = jar.getJarEntry(entryName(url));
    if (entry == null) {
      jar.close();
      throw new FileNotFoundException(Urls.show(url) + " does not exist");
    }
    return new BufferedInputStream(jar.getInputStream(entry)) {
      @Override
      public void close() throws IOException {
        jar.close();
      }
    };
  }

  /**
   * Tells whether the name of an entry might hold a text. Searching the bytes of the jar's table of
   * contents takes a fraction of the time that listing it does.
   */
  static boolean mayMention(File jar, String text) throws IOException {
    // Only ASCII is stored in one way.
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) < 0x80) plain++;
    try (RandomAccessFile file = new RandomAccessFile(jar, "r")) {
      long end = file.length() - END_RECORD;
      if (plain == 0 || end < ZIP64_LOCATOR) return true;
      ByteBuffer tail =
          ByteBuffer.wrap(read(file, end - ZIP64_LOCATOR, ZIP64_LOCATOR + END_RECORD))
              .order(ByteOrder.LITTLE_ENDIAN);
      int size = tail.getInt(ZIP64_LOCATOR + 12);
      // An archive with a comment, or with the 64-bit extension, ends in another way.
      if (tail.getInt(ZIP64_LOCATOR) != 0x06054b50
          || tail.getInt(0) == 0x07064b50
          || size < 0
          || size > end) return true;
      return new String(read(file, end - size, size), StandardCharsets.ISO_8859_1)
          .contains(text.substring(0, plain));
    }
  }

  private static byte[] read(RandomAccessFile file, long from, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(from);
    file.readFully(bytes);
    return bytes;
  }

  /** Returns the names of the files. Those of a multi-release jar lose their version's folder. */
  static Set<String> files(JarFile jar, boolean versioned) {
    Set<String> names = new HashSet<>();
    for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
      String name = entries.nextElement().getName();
      if (name.endsWith("/")) continue;
      if (!versioned || !name.startsWith(VERSIONS)) names.add(name);
      else if (versionOf(name) <= JarFile.runtimeVersion().feature())
        names.add(withoutVersion(name));
    }
    return names;
  }

  /** Returns the path of an entry as it is without the folder of a version. */
  static String withoutVersion(String name) {
    return name.startsWith(VERSIONS) && versionOf(name) != Integer.MAX_VALUE
        ? name.substring(name.indexOf('/', VERSIONS.length()) + 1)
        : name;
  }

  private static int versionOf(String name) {
    try {
      return Integer.parseInt(
          name,
          VERSIONS.length(),
          Math.max(VERSIONS.length(), name.indexOf('/', VERSIONS.length())),
          10);
    } catch (NumberFormatException e) {
      return Integer.MAX_VALUE;
    }
  }
}

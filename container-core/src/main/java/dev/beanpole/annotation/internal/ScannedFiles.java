package dev.beanpole.annotation.internal;

import dev.beanpole.internal.text.SlashPaths;
import dev.beanpole.io.Resource;
import dev.beanpole.io.UrlResource;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the class files of one scan. It keeps the latest jar open, where a URL would open it for
 * each file.
 */
final class ScannedFiles implements Closeable {
  private @Nullable JarFile jar;

  /** The part of the latest URL that names the jar. */
  private String archive = "";

  ClassFacts read(Resource file) throws IOException {
    try {
      return ClassFacts.read(open(file));
    } catch (IOException e) {
      throw new IOException(file.getDescription() + ": " + e.getMessage(), e);
    }
  }

  private InputStream open(Resource file) throws IOException {
    URL url = file.getClass() == UrlResource.class ? file.getURL() : null;
    if (url == null || !url.getProtocol().equals("jar")) return file.getInputStream();
    String path = url.getFile();
    int split = path.indexOf("!/");
    boolean local = path.startsWith("file:/") && !path.startsWith("file://");
    if (!local || split != path.lastIndexOf("!/")) return file.getInputStream();
    if (jar == null || split != archive.length() || !path.startsWith(archive)) {
      close();
      archive = path.substring(0, split);
      jar =
          new JarFile(
              new File(SlashPaths.decode(archive.substring("file:".length()))),
              false,
              JarFile.OPEN_READ,
              url.getRef() == null ? JarFile.baseVersion() : JarFile.runtimeVersion());
    }
    JarEntry entry = jar.getJarEntry(SlashPaths.decode(path.substring(split + 2)));
    return entry == null ? file.getInputStream() : jar.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    if (jar != null) jar.close();
    jar = null;
  }
}

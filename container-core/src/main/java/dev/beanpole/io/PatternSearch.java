package dev.beanpole.io;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Collects the files below some roots that match a pattern: root by root, each sorted by path. */
final class PatternSearch {
  private final AntPattern pattern;
  private final List<Resource> found = new ArrayList<>();
  private final Set<String> searched = new HashSet<>();

  PatternSearch(String pattern) {
    this.pattern = new AntPattern(pattern);
  }

  List<Resource> found() {
    return found;
  }

  /** Searches below a folder, which is on disk or in a jar. */
  void search(Resource folder) throws IOException {
    if (folder instanceof UrlResource remote) remote.requireAllowed();
    if (folder.isFile() || folder instanceof FileSystemResource) {
      searchFolder(folder.getFilePath());
      return;
    }
    URL url = folder.getURL();
    if (!Urls.isJar(url))
      throw new IOException(
          "wildcards work in folders and jars, not in " + folder.getDescription());
    URL archive = Urls.archiveOf(url);
    String path = url.getFile();
    if (Urls.isFile(archive) && path.indexOf("!/") == path.lastIndexOf("!/")) {
      searchJar(Urls.toFile(archive), Urls.decode(path.substring(path.indexOf("!/") + 2)));
    } else if (Urls.connect(url) instanceof JarURLConnection connection) {
      try (JarFile jar = connection.getJarFile()) {
        String entry = connection.getEntryName();
        addEntries(jar, entry == null ? "" : entry, url.toString());
      }
    } else {
      throw new IOException("cannot list " + folder.getDescription());
    }
  }

  void searchFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || !searched.add(folder.toRealPath().toString())) return;
    SortedMap<String, Path> files = new TreeMap<>();
    walk(folder, "", new HashSet<>(), files);
    for (Path file : files.values()) found.add(new FileSystemResource(file));
  }

  private void walk(Path folder, String prefix, Set<Path> above, Map<String, Path> files)
      throws IOException {
    Path real = folder.toRealPath();
    if (!above.add(real)) return; // A link that leads back up.
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String path = prefix + child.getFileName();
        if (!Files.isDirectory(child)) {
          if (pattern.matches(path)) files.put(path, child);
        } else if (pattern.reachesInto(path)) {
          walk(child, path + "/", above, files);
        }
      }
    }
    above.remove(real);
  }

  void searchJar(File file, String folder) throws IOException {
    File archive = ClassPathRoots.canonical(file);
    if (!archive.isFile() || !searched.add(archive + "!/" + folder)) return;
    try (JarFile jar = new JarFile(archive, false)) {
      addEntries(
          jar,
          folder,
          "jar:"
              + archive.toURI().toASCIIString().replace("!", "%21")
              + "!/"
              + Urls.encode(folder));
    }
  }

  private void addEntries(JarFile jar, String folder, String folderUrl) throws IOException {
    SortedSet<String> paths = new TreeSet<>();
    for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
      String name = entries.nextElement().getName();
      if (name.startsWith(folder)
          && !name.endsWith("/")
          && pattern.matches(name.substring(folder.length())))
        paths.add(name.substring(folder.length()));
    }
    for (String path : paths) found.add(new UrlResource(folderUrl + Urls.encode(path)));
  }
}

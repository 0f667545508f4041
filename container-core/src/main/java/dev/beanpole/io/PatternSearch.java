package dev.beanpole.io;

import dev.beanpole.internal.text.AntPattern;
import dev.beanpole.internal.text.SlashPaths;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Collects the files below some roots that match a pattern: root by root, each sorted by path. */
final class PatternSearch {
  private final AntPattern pattern;
  private final List<Resource> found = new ArrayList<>();
  private final Set<String> searched = new HashSet<>();
  private final Set<Path> files = new HashSet<>();

  PatternSearch(String pattern) {
    this.pattern = new AntPattern(pattern);
  }

  List<Resource> found() {
    return found;
  }

  /** Searches below a folder, which is on disk, in a jar or in the run-time image. */
  void search(Resource folder) throws IOException {
    if (folder instanceof UrlResource remote) remote.requireAllowed();
    if (folder.isFile() || folder instanceof FileSystemResource) searchFolder(folder.getFilePath());
    else search(folder.getURL());
  }

  private void search(URL url) throws IOException {
    if (url.getProtocol().equals("jrt")) {
      searchFolder(ClassPathRoots.inImage(SlashPaths.decode(url.getPath())));
      return;
    }
    if (!Urls.isJar(url))
      throw new IOException("wildcards work in folders and jars, not in " + Urls.show(url));
    String path = url.getFile();
    String folder = Jars.withoutVersion(Jars.entryName(url));
    if (Urls.isFile(Urls.archiveOf(url)) && path.indexOf("!/") == path.lastIndexOf("!/"))
      searchJar(Urls.toFile(Urls.archiveOf(url)), folder, List.of());
    else
      searchArchive(new URL(url, "jar:" + path.substring(0, path.lastIndexOf("!/") + 2)), folder);
  }

  /** Searches below a folder in one of a class path's roots. */
  void search(ClassPathRoots path, Object root, String folder) throws IOException {
    if (root instanceof Path module) searchFolder(module.resolve(folder));
    else if (root instanceof File file && !file.isDirectory())
      searchJar(file, folder, path.rootsInside(file));
    else if (root instanceof File file) searchFolder(file.toPath().resolve(folder));
    else search(new URL((URL) root, Urls.encode(folder)));
  }

  private void searchArchive(URL root, String folder) throws IOException {
    if (!searched.add(SlashPaths.decode(root.toString()) + folder)) return;
    try (JarFile jar = Jars.open(root)) {
      if (jar == null) throw new IOException("cannot list " + Urls.show(root));
      addEntries(jar, root, folder, List.of());
    }
  }

  private void searchFolder(Path written) throws IOException {
    Path folder = asStored(written);
    if (!Files.isDirectory(folder)) return;
    Path real = folder.toRealPath();
    if (!searched.add(real.toString())) return;
    SortedMap<String, Path> matches = new TreeMap<>();
    walk(folder, "", new HashSet<>(), matches);
    for (Path file : matches.values()) {
      // One root may lie inside another.
      if (!files.add(real.resolve(folder.relativize(file)))) continue;
      found.add(
          file.getFileSystem().provider().getScheme().equals("jrt")
              ? new UrlResource(file.toUri())
              : new FileSystemResource(file));
    }
  }

  /** Returns the folder with its accents in the form that the disk has. */
  private static Path asStored(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent == null || Files.exists(folder) || folder.toString().chars().allMatch(c -> c < 0x80))
      return folder;
    Path above = asStored(parent);
    if (!Files.isDirectory(above)) return folder;
    String name = AntPattern.composed(folder.getFileName().toString());
    try (Stream<Path> siblings = Files.list(above)) {
      return siblings
          .filter(sibling -> AntPattern.composed(sibling.getFileName().toString()).equals(name))
          .findFirst()
          .orElse(folder);
    }
  }

  private void walk(Path folder, String prefix, Set<Path> above, Map<String, Path> matches)
      throws IOException {
    Path real = folder.toRealPath();
    if (!above.add(real)) return; // A link that leads back up.
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String path = prefix + child.getFileName();
        if (!Files.isDirectory(child)) {
          if (pattern.matches(path)) matches.put(path, child);
        } else if (pattern.reachesInto(path)) {
          walk(child, path + "/", above, matches);
        }
      }
    }
    above.remove(real);
  }

  private void searchJar(File file, String folder, List<String> innerRoots) throws IOException {
    File archive = ClassPathRoots.canonical(file);
    if (!archive.isFile()
        || !searched.add(archive + "!/" + folder)
        || !Jars.mayMention(archive, AntPattern.composed(folder))) return;
    try (JarFile jar = new JarFile(archive, false)) {
      addEntries(jar, Urls.parse("jar:" + Urls.of(archive) + "!/"), folder, innerRoots);
    }
  }

  /** A file that an inner root will give is left to that. */
  private void addEntries(JarFile jar, URL root, String folder, List<String> innerRoots)
      throws IOException {
    boolean versioned = jar.isMultiRelease();
    String start = AntPattern.composed(folder);
    SortedSet<String> names = new TreeSet<>();
    for (String name : Jars.files(jar, versioned)) {
      boolean matches = matches(start, name);
      for (String inner : innerRoots)
        matches &= !(name.startsWith(inner) && matches(start, name.substring(inner.length())));
      if (matches) names.add(name);
    }
    for (String name : names)
      found.add(
          new UrlResource(
              new URL(root, root + Urls.encode(name) + (versioned ? "#" + Jars.RUNTIME : ""))));
  }

  private boolean matches(String folder, String entry) {
    String name = AntPattern.composed(entry);
    return name.startsWith(folder) && pattern.matches(name.substring(folder.length()));
  }
}

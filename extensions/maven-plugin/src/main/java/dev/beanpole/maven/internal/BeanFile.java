package dev.beanpole.maven.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.beanpole.internal.text.AntPattern;
import dev.beanpole.internal.text.SlashPaths;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A bean file among a project's sources. Its location is of the form {@code classpath:a/b.xml} or
 * {@code /WEB-INF/b.xml}
 */
record BeanFile(String location, List<String> imports) {
  /**
   * Returns null for any other XML, such as CDI's beans.xml. A bean file counts even if it is
   * malformed further down.
   */
  static @Nullable BeanFile read(Path file, String location) throws IOException {
    List<String> imports = new ArrayList<>();
    boolean ours = false;
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader reader = Xml.open(in);
      boolean atRoot = true;
      while (reader.hasNext()) {
        if (reader.next() != XMLStreamReader.START_ELEMENT) continue;
        String namespace = Objects.requireNonNullElse(reader.getNamespaceURI(), "");
        boolean springs = namespace.startsWith("http://www.springframework.org/schema/");
        if (atRoot && !(reader.getLocalName().equals("beans") && (springs || namespace.isEmpty())))
          return null;
        atRoot = false;
        ours |= springs || reader.getLocalName().matches("bean|import|alias");
        String imported =
            reader.getLocalName().equals("import")
                ? reader.getAttributeValue(null, "resource")
                : null;
        if (imported != null) imports.add(resolve(location, imported.strip()));
      }
    } catch (XMLStreamException e) {
      String text = Files.readString(file, ISO_8859_1);
      ours |=
          Pattern.compile("<(\\w+:)?beans\\b").matcher(text).find()
              && Pattern.compile("springframework|<bean\\s").matcher(text).find();
    }
    return ours ? new BeanFile(location, imports) : null;
  }

  private static String resolve(String importer, String imported) {
    return imported.matches("(?s)[a-z]{2,}\\*?:.*")
        ? imported
        : importer.substring(0, Math.max(importer.lastIndexOf('/'), importer.indexOf(':')) + 1)
            + imported;
  }

  /** A placeholder in an import may stand for anything. */
  private static Predicate<BeanFile> matcher(String pattern) {
    AntPattern compiled = new AntPattern(normal(pattern.replaceAll("\\$\\{[^}]*}", "*")));
    return file -> compiled.matches(normal(file.location));
  }

  private static String normal(String location) {
    return SlashPaths.clean(location.replaceFirst("^classpath\\*?:", "classpath:/"));
  }

  /**
   * Returns the files that no other imports. Of files that import only each other, it takes the
   * first.
   */
  static List<String> roots(List<BeanFile> files) {
    Map<BeanFile, List<BeanFile>> imported = new HashMap<>();
    for (BeanFile file : files)
      imported.put(
          file,
          file.imports.stream()
              .flatMap(pattern -> files.stream().filter(matcher(pattern)))
              .filter(other -> other != file)
              .toList());
    Set<BeanFile> inner =
        imported.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    List<String> roots = new ArrayList<>();
    Set<BeanFile> reached = new HashSet<>();
    for (BeanFile file : files.stream().sorted(Comparator.comparing(inner::contains)).toList()) {
      if (reached.contains(file)) continue;
      roots.add(file.location);
      for (Deque<BeanFile> todo = new ArrayDeque<>(List.of(file)); !todo.isEmpty(); ) {
        BeanFile next = todo.remove();
        if (reached.add(next)) todo.addAll(imported.getOrDefault(next, List.of()));
      }
    }
    return roots;
  }

  /** Lists the bean files below a folder, whose locations start with a prefix. */
  static List<BeanFile> below(Path folder, String prefix) throws IOException {
    if (!Files.isDirectory(folder)) return List.of();
    List<BeanFile> found = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path :
          paths
              .filter(each -> each.toString().endsWith(".xml") && Files.isRegularFile(each))
              .sorted()
              .toList()) {
        BeanFile file =
            read(
                path, prefix + folder.relativize(path).toString().replace(File.separatorChar, '/'));
        if (file != null) found.add(file);
      }
    }
    return found;
  }
}

package dev.beanpole.cli.internal.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.internal.PropertiesFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that moving a folder takes. Nothing is written until all of it is known. */
public record Migration(
    Path folder, List<Change> changes, List<String> lacks, SortedSet<String> dependencies) {
  /** A file with its new lines. Each stands for one old line, and may be several or none. */
  public record Change(SourceFile file, List<String> lines) {}

  public static Migration of(Path folder, boolean keepSpring) throws IOException {
    List<Path> paths = list(folder);
    List<SourceFile> sources = new ArrayList<>();
    Project project = new Project(new HashSet<>(), new HashSet<>(), keepSpring);
    for (Path path : paths) {
      if (path.toString().endsWith(".java")) sources.add(SourceFile.read(path));
      if (path.endsWith("spring.handlers"))
        project
            .namespaces()
            .addAll(
                PropertiesFile.read(new FileSystemResource(path), null)
                    .properties()
                    .stringPropertyNames());
    }
    for (SourceFile source : sources)
      project.types().addAll(new JavaText(source.text()).declaredTypes());
    Migration migration =
        new Migration(folder, new ArrayList<>(), new ArrayList<>(), new TreeSet<>());
    for (SourceFile source : sources) migration.addJava(source, project);
    for (Path path : paths) {
      if (path.toString().endsWith(".xml")) migration.addXml(path, project);
    }
    if (keepSpring
        || migration.lacks.stream()
            .anyMatch(lack -> lack.matches(".*(: Beanpole lacks |--keep-spring).*")))
      migration.dependencies.add("container-spring");
    migration.dependencies.add("container-xml");
    return migration;
  }

  private void addJava(SourceFile source, Project project) {
    JavaText text = new JavaText(source.text());
    Optional<String> crossing =
        project.keepSpring() ? Optional.empty() : new Crossings(text, project).first();
    if (crossing.isPresent()) lacks.add(source.path() + ":" + crossing.get());
    else add(source, new Renaming(text, project).java(), project.keepSpring());
  }

  private void addXml(Path path, Project project) throws IOException {
    SourceFile source;
    try {
      source = SourceFile.read(path);
    } catch (IOException e) {
      if (!(e.getCause() instanceof CharacterCodingException)) throw e;
      return; // Nor would a container read it.
    }
    Renaming renaming = new Renaming(new JavaText(source.text()), project);
    if (source.text().matches("(?s).*<web-(app|fragment)\\b.*"))
      add(source, renaming.webXml(), false);
    else if (source.text().contains("<beans") || source.text().contains(":beans"))
      add(source, renaming.pointcuts(), project.keepSpring());
    if (!project.keepSpring())
      XmlLacks.in(path, project).forEach(lack -> lacks.add(path + ":" + lack));
  }

  private void add(SourceFile source, Renaming renaming, boolean keepSpring) {
    List<String> lines = renaming.lines();
    if (!String.join("", lines).equals(source.text())) changes.add(new Change(source, lines));
    if (!keepSpring) dependencies.addAll(RequiredJars.of(String.join("", lines)));
    renaming.lacks.forEach(lack -> lacks.add(source.path() + ":" + lack));
  }

  /** Says what to add to the build, and what is left to do. */
  public List<String> verdict() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Add to the build: "
            + dependencies.stream()
                .map(name -> name.contains(":") ? name : "dev.beanpole:" + name)
                .collect(Collectors.joining(", "))
            + ".");
    if (dependencies.contains("container-spring"))
      lines.add("Keep Spring's jars: container-spring runs what Beanpole lacks.");
    long byHand = lacks.stream().filter(lack -> !lack.contains(": Beanpole lacks ")).count();
    lines.add(
        byHand == 0
            ? "Then compile; nothing else is left to do by hand."
            : "By hand: "
                + byHand
                + " of the places above, which are not about what Beanpole lacks.");
    return lines;
  }

  /** Passes over hidden folders, build output and links. */
  private static List<Path> list(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    Path root = Files.isSymbolicLink(folder) ? folder.resolve(".") : folder;
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            String name = String.valueOf(inner.getFileName());
            boolean built =
                name.matches("target|build")
                    && Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                        .anyMatch(script -> Files.exists(inner.resolveSibling(script)));
            return !inner.equals(root) && (built || name.startsWith("."))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile())
              found.add(file.startsWith(".") ? file.subpath(1, file.getNameCount()) : file);
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(found);
    return found;
  }

  /** Returns a unified diff, with paths from the folder and lines in each file's own bytes. */
  public byte[] diff() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Change change : changes) {
      String name =
          folder
              .toAbsolutePath()
              .relativize(change.file.path().toAbsolutePath())
              .toString()
              .replace(File.separatorChar, '/');
      out.writeBytes(("--- a/" + name + "\n+++ b/" + name + "\n").getBytes(UTF_8));
      out.writeBytes(
          Diff.hunks(JavaText.lines(change.file.text()), change.lines)
              .getBytes(change.file.isWide() ? UTF_8 : ISO_8859_1));
    }
    return out.toByteArray();
  }

  /** Prepares every file beside its original before it replaces any. */
  public void write() throws IOException {
    List<Path> drafts = new ArrayList<>();
    try {
      for (Change change : changes) {
        Path path = change.file.path();
        if (!Files.isWritable(path))
          throw new java.nio.file.AccessDeniedException(
              path.toString(), null, "it is read-only, so nothing was changed");
        Path draft = Files.createTempFile(path.toAbsolutePath().getParent(), ".migrate", ".tmp");
        drafts.add(draft);
        Files.copy(
            path, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        Files.write(draft, String.join("", change.lines).getBytes(change.file.charset()));
      }
      for (int i = 0; i < drafts.size(); i++)
        Files.move(drafts.get(i), changes.get(i).file.path(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      for (Path draft : drafts) Files.deleteIfExists(draft);
    }
  }
}

package dev.beanpole.cli.internal.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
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
import java.util.Set;
import java.util.stream.Stream;

/** All that moving a folder takes. Nothing is written until all of it is known. */
public record Migration(Path folder, List<Change> changes, List<String> lacks) {
  /** A file with its new lines. Each stands for one old line, and may be several or none. */
  public record Change(SourceFile file, List<String> lines) {}

  public static Migration of(Path folder) throws IOException {
    List<Path> paths = list(folder);
    List<SourceFile> sources = new ArrayList<>();
    for (Path path : paths) {
      if (path.toString().endsWith(".java")) sources.add(SourceFile.read(path));
    }
    // A type of the project's own is not one that a wildcard import of Spring's supplies.
    Set<String> own = new HashSet<>();
    for (SourceFile source : sources) own.addAll(new JavaText(source.text()).declaredTypes());
    Migration migration = new Migration(folder, new ArrayList<>(), new ArrayList<>());
    for (SourceFile source : sources) {
      Renaming renaming = new Renaming(new JavaText(source.text()), own);
      List<String> lines = renaming.lines();
      if (!String.join("", lines).equals(source.text()))
        migration.changes.add(new Change(source, lines));
      renaming.lacks.forEach(lack -> migration.lacks.add(source.path() + ":" + lack));
    }
    for (Path path : paths) {
      if (path.toString().endsWith(".xml"))
        XmlLacks.in(path).forEach(lack -> migration.lacks.add(path + ":" + lack));
    }
    return migration;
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

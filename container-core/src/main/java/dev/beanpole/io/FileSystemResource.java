package dev.beanpole.io;

import dev.beanpole.internal.text.SlashPaths;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or folder on disk, or in any other {@link java.nio.file.FileSystem}. */
public class FileSystemResource extends AbstractResource {
  private final String path;
  private final Path file;

  /** With a trailing slash, relative paths resolve inside the folder and not beside it. */
  public FileSystemResource(String path) {
    this(path, new File(path).toPath());
  }

  public FileSystemResource(File file) {
    this(file.getPath(), file.toPath());
  }

  public FileSystemResource(Path file) {
    this(file.toString(), file);
  }

  private FileSystemResource(String path, Path file) {
    this.path = SlashPaths.clean(path);
    this.file = file;
  }

  /** Returns the cleaned path, with forward slashes. */
  public final String getPath() {
    return path;
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public boolean isReadable() {
    return Files.isReadable(file) && !Files.isDirectory(file);
  }

  public boolean isWritable() {
    return Files.isWritable(file) && !Files.isDirectory(file);
  }

  @Override
  public boolean isFile() {
    return file.getFileSystem() == FileSystems.getDefault();
  }

  @Override
  public InputStream getInputStream() throws IOException {
    requireExisting();
    return isFile() ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  /** Opens the file for writing, replacing its content. */
  public OutputStream getOutputStream() throws IOException {
    return Files.newOutputStream(file);
  }

  private void requireExisting() throws FileNotFoundException {
    if (!exists()) throw new FileNotFoundException(getDescription() + " does not exist");
  }

  @Override
  public URL getURL() throws IOException {
    return getURI().toURL();
  }

  @Override
  public URI getURI() {
    return isFile() ? file.toFile().toURI() : file.toUri();
  }

  @Override
  public File getFile() {
    return file.toFile();
  }

  @Override
  public Path getFilePath() {
    return file;
  }

  @Override
  public long contentLength() throws IOException {
    requireExisting();
    return Files.size(file);
  }

  @Override
  public long lastModified() throws IOException {
    requireExisting();
    return Files.getLastModifiedTime(file).toMillis();
  }

  @Override
  public Resource createRelative(String relativePath) {
    String sibling = SlashPaths.sibling(path, relativePath);
    return new FileSystemResource(sibling, file.getFileSystem().getPath(sibling));
  }

  @Override
  public String getFilename() {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }

  @Override
  public String getDescription() {
    return "file [" + file.toAbsolutePath() + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileSystemResource that && path.equals(that.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}

package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.ResourceNames;
import dev.beanpole.xml.internal.check.CheckedFiles;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a command. A path on the command line is a file. One in a bean file is sought
 * in the web root if there is one, and otherwise on the class path first.
 */
final class GivenResources extends DefaultResourceLoader implements CheckedFiles.Naming {
  private final URLClassLoader loader;
  private final List<String> given;
  private final @Nullable Path webRoot;
  private final List<Path> sources;

  GivenResources(
      URLClassLoader loader, List<String> given, @Nullable Path webRoot, List<Path> sources) {
    super(loader);
    this.loader = loader;
    this.given = given;
    this.webRoot = webRoot;
    this.sources = sources;
  }

  @Override
  protected Resource getResourceByPath(String path) {
    boolean file = new File(path).exists();
    if (webRoot != null && !(file && given.contains(path)))
      return new FileSystemResource(webRoot + "/" + path.replaceFirst("^/+", ""));
    Resource onClassPath = super.getResourceByPath(path);
    return (file && given.contains(path))
            || ((file || given.contains(path)) && !onClassPath.exists())
        ? new FileSystemResource(path)
        : onClassPath;
  }

  /** A build's copy of a file is read, since it may be filtered, and the source is named. */
  @Override
  public String nameOf(Resource resource) {
    try {
      Path file =
          sources.isEmpty() || !resource.isFile()
              ? null
              : resource.getFile().toPath().toAbsolutePath().normalize();
      for (URL root : file == null ? new URL[0] : loader.getURLs()) {
        Path folder = root.getProtocol().equals("file") ? Path.of(root.toURI()).normalize() : null;
        Path source =
            folder != null && requireNonNull(file).startsWith(folder)
                ? sourceOf(folder.relativize(file))
                : null;
        if (source != null) return source.toString();
      }
    } catch (IOException | URISyntaxException e) {
      // It keeps its own name.
    }
    return ResourceNames.of(resource);
  }

  /** A build may have put the copy into further folders. */
  private @Nullable Path sourceOf(Path copied) {
    return IntStream.range(0, copied.getNameCount())
        .mapToObj(skipped -> copied.subpath(skipped, copied.getNameCount()))
        .flatMap(path -> sources.stream().map(folder -> folder.resolve(path)))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }
}

package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.xml.internal.check.CheckedFiles;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads bean files. */
final class BeanFiles {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Bean files, read as one configuration: paths, or locations such as classpath:beans.xml.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description =
          "Folders and jars, as for java. By default the working folder and those of the files.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      split = ",",
      description = "Profiles to activate.")
  List<String> profiles = new ArrayList<>();

  @Option(
      names = "-D",
      paramLabel = "key=value",
      mapFallbackValue = "",
      description = "Sets a system property.")
  Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--spring",
      description = "Reads the files as the Spring on the class path would, with its namespaces.")
  boolean spring;

  @Option(
      names = "--web-root",
      paramLabel = "FOLDER",
      description = "The web application's folder, for locations such as /WEB-INF/shop.xml.")
  @Nullable Path webRoot;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** The files, with the class loader and the properties in force until this is closed. */
  record Opened(
      List<String> locations,
      ResourceLoader resources,
      ConfigurableEnvironment environment,
      boolean spring,
      Closeable undo)
      implements Closeable {
    CheckedFiles read(boolean classes) {
      return new CheckedFiles(locations, resources, environment, classes, spring);
    }

    @Override
    public void close() throws IOException {
      undo.close();
    }
  }

  Opened open(Console console) throws IOException {
    ConfigurableEnvironment environment = new StandardEnvironment();
    try {
      if (!profiles.isEmpty()) environment.setActiveProfiles(Strings.array(profiles));
      if (webRoot != null && !Files.isDirectory(webRoot))
        throw new IllegalArgumentException("the web root " + webRoot + " is not a folder");
      if (properties.containsKey("")) throw new IllegalArgumentException("-D needs a key");
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(
          requireNonNull(command).commandLine(), String.valueOf(e.getMessage()));
    }
    URLClassLoader loader =
        ClassPath.loader(classPath.isEmpty() ? defaultPath() : classPath, spring, console);
    if (spring
        && loader.getResource("org/springframework/context/ApplicationContext.class") == null) {
      loader.close();
      throw new CommandLine.ParameterException(
          requireNonNull(command).commandLine(),
          "--spring needs the application's Spring jars on --class-path");
    }
    Map<String, @Nullable String> before = new HashMap<>();
    properties.forEach((key, value) -> before.put(key, System.setProperty(key, value)));
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return new Opened(
        files,
        new Resources(loader, files, webRoot),
        environment,
        spring,
        () -> {
          Thread.currentThread().setContextClassLoader(outer);
          before.forEach(
              (key, value) -> System.getProperties().compute(key, (unused, now) -> value));
          loader.close();
        });
  }

  private List<String> defaultPath() {
    List<String> folders = new ArrayList<>(List.of("."));
    for (String file : files) {
      if (new File(file).isFile()) folders.add(new File(file).getAbsoluteFile().getParent());
    }
    return folders;
  }

  /** A path on the command line is a file. One in a bean file is sought on the class path first. */
  private static final class Resources extends DefaultResourceLoader {
    private final List<String> given;
    private final @Nullable Path webRoot;

    Resources(ClassLoader loader, List<String> given, @Nullable Path webRoot) {
      super(loader);
      this.webRoot = webRoot;
      this.given = given;
    }

    @Override
    protected Resource getResourceByPath(String path) {
      if (webRoot != null && !(given.contains(path) && new File(path).exists()))
        return new FileSystemResource(webRoot + "/" + path.replaceFirst("^/+", ""));
      Resource onClassPath = super.getResourceByPath(path);
      boolean file = new File(path).exists();
      return (file && given.contains(path))
              || ((file || given.contains(path)) && !onClassPath.exists())
          ? new FileSystemResource(path)
          : onClassPath;
    }
  }
}

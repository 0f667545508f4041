package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.internal.text.Strings;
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
import java.util.stream.Stream;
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

  @Option(
      names = "--sources",
      paramLabel = "FOLDER",
      description = "Where files on the class path were copied from. Positions then name those.")
  List<Path> sources = new ArrayList<>();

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
      return read(locations, classes);
    }

    CheckedFiles read(List<String> files, boolean classes) {
      return new CheckedFiles(files, resources, environment, classes, spring);
    }

    @Override
    public void close() throws IOException {
      undo.close();
    }
  }

  Opened open(Console console) throws IOException {
    return open(console, List.of());
  }

  /** Takes further files that the command line names. */
  Opened open(Console console, List<String> more) throws IOException {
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
        new GivenResources(
            loader, Stream.concat(files.stream(), more.stream()).toList(), webRoot, sources),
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
}

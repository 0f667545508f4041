package dev.beanpole.maven.internal;

import dev.beanpole.internal.text.Strings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * What both goals do: find the project's bean files, and hand them to the command line with its
 * class path.
 */
// Maven sets the parameters.
@SuppressWarnings("NullAway.Init")
public abstract class BeanFilesMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  private List<Artifact> ownArtifacts;

  @Parameter(defaultValue = "${session.userProperties}", readonly = true)
  private Properties userProperties;

  /**
   * The files of one context: paths, or locations such as classpath:beans.xml. By default they are
   * sought.
   */
  @Parameter(property = "beanpole.files")
  private List<String> files = List.of();

  /** Further contexts, each as its files with commas between them. */
  @Parameter private List<String> groups = List.of();

  /** The profiles to activate. */
  @Parameter(property = "beanpole.profiles")
  private List<String> profiles = List.of();

  /** What placeholders see as system properties, beside those on Maven's command line. */
  @Parameter private Map<String, @Nullable String> properties = Map.of();

  /** The folder that has WEB-INF. */
  @Parameter(property = "beanpole.webRoot", defaultValue = "${project.basedir}/src/main/webapp")
  private File webRoot;

  /**
   * Whether to read the files as Spring would. By default that is so if the project depends on
   * Spring and not on Beanpole.
   */
  @Parameter(property = "beanpole.spring")
  private @Nullable Boolean spring;

  /** Whether to do nothing. */
  @Parameter(property = "beanpole.skip")
  private boolean skip;

  private Consumer<String> level = line -> getLog().info(line);

  BeanFilesMojo() {}

  abstract void execute(Grouping grouping)
      throws IOException, InterruptedException, MojoExecutionException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    try {
      Grouping grouping = group();
      if (!grouping.contexts().isEmpty()) execute(grouping);
      else if (project.getPackaging().equals("pom")) getLog().info("Found no bean file.");
      else
        getLog()
            .warn(
                "Found no bean file among the resources or under WEB-INF, so nothing was checked.");
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("interrupted", e);
    }
  }

  private Grouping group() throws IOException {
    if (!files.isEmpty() || !groups.isEmpty())
      return Grouping.of(
          Stream.concat(
                  Stream.of(files), groups.stream().map(group -> Strings.tokens(group, ",\n")))
              .map(group -> group.stream().map(this::located).toList())
              .toList());
    Path inside = webRoot.toPath().resolve("WEB-INF");
    Grouping declared =
        Files.isRegularFile(inside.resolve("web.xml"))
            ? WebXml.read(inside.resolve("web.xml"))
            : null;
    if (declared != null && !declared.contexts().isEmpty()) return declared;
    List<BeanFile> found = new ArrayList<>();
    for (Resource resource : project.getResources())
      found.addAll(
          BeanFile.below(
              folderOf(resource),
              "classpath:"
                  + (resource.getTargetPath() == null ? "" : resource.getTargetPath() + "/")));
    found.addAll(BeanFile.below(inside, "/WEB-INF/"));
    return Grouping.of(List.of(BeanFile.roots(found.stream().distinct().toList())));
  }

  private Path folderOf(Resource resource) {
    return project.getBasedir().toPath().resolve(resource.getDirectory());
  }

  private String located(String file) {
    File path = new File(project.getBasedir(), file.strip());
    return path.isFile() ? path.toString() : file.strip();
  }

  /** Returns the status, which is 0 or 1. */
  final int run(
      String command,
      List<String> main,
      Grouping grouping,
      List<String> options,
      @Nullable Path output)
      throws IOException, InterruptedException, MojoExecutionException {
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(options);
    arguments.addAll(main);
    List<Path> sources =
        project.getResources().stream().map(this::folderOf).filter(Files::isDirectory).toList();
    // The sources stand in where the goal runs before the resources are copied.
    Stream.of(
            Stream.of(new File(project.getBuild().getOutputDirectory())),
            sources.stream().map(Path::toFile),
            project.getArtifacts().stream()
                .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
                .map(Artifact::getFile))
        .flatMap(entries -> entries)
        .filter(File::exists)
        .forEach(entry -> arguments.add("--class-path=" + entry));
    sources.forEach(folder -> arguments.add("--sources=" + folder));
    profiles.forEach(profile -> arguments.add("--profile=" + profile));
    if (new File(webRoot, "WEB-INF").isDirectory()) arguments.add("--web-root=" + webRoot);
    if (spring != null
        ? spring
        : dependsOn("org.springframework", "spring-context")
            && !dependsOn("dev.beanpole", "container-core")) arguments.add("--spring");
    Map<Object, @Nullable Object> all = new LinkedHashMap<>(grouping.properties());
    all.putAll(properties);
    all.putAll(userProperties);
    all.forEach((key, value) -> arguments.add("-D" + key + "=" + Objects.toString(value, "")));
    int status =
        new CommandLine(
                ownArtifacts.stream().map(Artifact::getFile).toList(),
                project.getBasedir().toPath())
            .run(arguments, output, this::log);
    if (status > 1) throw new MojoExecutionException("Beanpole could not run; see above.");
    return status;
  }

  private boolean dependsOn(String group, String name) {
    return project.getArtifacts().stream()
        .anyMatch(
            artifact ->
                artifact.getGroupId().equals(group) && artifact.getArtifactId().equals(name));
  }

  /** An indented line belongs to the problem above it. */
  private void log(String line) {
    if (!line.startsWith(" "))
      level =
          line.matches("(.*:\\d+: )?error: .*")
              ? getLog()::error
              : line.matches("(.*:\\d+: )?warning: .*") ? getLog()::warn : getLog()::info;
    level.accept(line);
  }
}

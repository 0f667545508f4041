package dev.beanpole.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the graph of each context, even if its beans have problems. */
@Mojo(
    name = "graph",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class GraphMojo extends BeanFilesMojo {
  /** One of html, text, dot and mermaid. */
  @Parameter(property = "beanpole.format", defaultValue = "html")
  private String format;

  /** The folder to write to. */
  @Parameter(
      property = "beanpole.outputDirectory",
      defaultValue = "${project.build.directory}/beanpole")
  private File outputDirectory;

  public GraphMojo() {}

  @Override
  void execute(Grouping grouping) throws IOException, InterruptedException, MojoExecutionException {
    if (!format.matches("html|text|dot|mermaid"))
      throw new MojoExecutionException("The format must be html, text, dot or mermaid.");
    List<List<String>> contexts = new ArrayList<>(grouping.contexts());
    grouping
        .children()
        .forEach(
            child ->
                contexts.add(
                    Stream.concat(grouping.contexts().get(0).stream(), child.stream()).toList()));
    for (int i = 0; i < contexts.size(); i++) {
      Path file =
          Files.createDirectories(outputDirectory.toPath())
              .resolve(
                  "graph"
                      + (i == 0 ? "" : "-" + (i + 1))
                      + "."
                      + format.replace("text", "txt").replace("mermaid", "mmd"));
      run("graph", contexts.get(i), grouping, List.of("--format=" + format), file);
      getLog().info("Wrote " + file + " for " + String.join(", ", contexts.get(i)));
    }
  }
}

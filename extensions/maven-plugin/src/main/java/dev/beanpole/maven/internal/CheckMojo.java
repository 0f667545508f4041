package dev.beanpole.maven.internal;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Reports every problem in the project's bean files, and fails the build if there is an error. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends BeanFilesMojo {
  /** Whether warnings fail the build too. */
  @Parameter(property = "beanpole.strict")
  private boolean strict;

  /** The codes of the problems to leave out. */
  @Parameter(property = "beanpole.ignore")
  private List<String> ignore = List.of();

  /** A file of accepted problems, so that only new ones fail. */
  @Parameter(property = "beanpole.baseline")
  private @Nullable File baseline;

  /** Whether to write today's problems to the baseline. */
  @Parameter(property = "beanpole.updateBaseline")
  private boolean updateBaseline;

  /** Whether to hint at beans that nothing refers to. */
  @Parameter(property = "beanpole.unused")
  private boolean unused;

  /** A file to write the report to as SARIF, beside the log. */
  @Parameter(property = "beanpole.sarif")
  private @Nullable File sarif;

  public CheckMojo() {}

  @Override
  void execute(Grouping grouping)
      throws IOException, InterruptedException, MojoExecutionException, MojoFailureException {
    grouping.all().forEach(files -> getLog().info("Checking " + String.join(", ", files)));
    List<String> options = new ArrayList<>();
    grouping.contexts().stream()
        .skip(1)
        .forEach(files -> options.add("--context=" + String.join(",", files)));
    grouping.children().forEach(files -> options.add("--child=" + String.join(",", files)));
    ignore.forEach(code -> options.add("--ignore=" + code));
    if (baseline != null) options.add("--baseline=" + baseline);
    if (updateBaseline) options.add("--update-baseline");
    if (strict) options.add("--strict");
    if (unused) options.add("--unused");
    if (sarif != null) options.add("--sarif-file=" + sarif);
    if (run("check", grouping.contexts().get(0), grouping, options, null) != 0)
      throw new MojoFailureException("The bean files have problems; see above.");
  }
}

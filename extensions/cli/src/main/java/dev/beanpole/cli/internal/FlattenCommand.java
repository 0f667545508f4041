package dev.beanpole.cli.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.xml.internal.check.CheckedFiles;
import dev.beanpole.xml.internal.write.Flattener;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code flatten}: prints some files as one. */
@Command(
    name = "flatten",
    description = "Prints one bean file, with imports, profiles and parents applied.")
final class FlattenCommand implements Callable<Integer> {
  private final Console console;
  @Mixin BeanFiles files = new BeanFiles();

  @Option(names = "--resolve", description = "Fills in placeholders, and masks secrets.")
  boolean resolve;

  FlattenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (BeanFiles.Opened opened = files.open(console)) {
      CheckedFiles read = opened.read(true);
      Container container = Container.of(read.checker.factory());
      // The beans that @Bean methods add are not listed: the annotations bring them back.
      List<String> names = container.definitions().names();
      List<Problem> problems =
          resolve
              ? read.checker.resolve()
              : Stream.concat(read.report.errors().stream(), read.report.warnings().stream())
                  .toList();
      console.report(problems);
      if (Console.hasErrors(problems)) return 1;
      FlatDefinitions flat = new FlatDefinitions(container.definitions(), names, resolve);
      List<BeanDefinitionHolder> beans = flat.beans();
      UnaryOperator<AbstractBeanDefinition> merge = flat::inner;
      Flattener.Mask mask =
          resolve
              ? new SecretMask(
                  container.diagnostics().origins(), container.diagnostics().redactor())
              : Flattener.Mask.NONE;
      // A first pass shows the mask each secret, as one may be copied to a place before its own.
      if (resolve) new Flattener(mask, merge).write(beans);
      console.out().print(new Flattener(mask, merge).write(beans));
      return 0;
    } catch (Fault e) {
      throw e.toException(null);
    }
  }
}

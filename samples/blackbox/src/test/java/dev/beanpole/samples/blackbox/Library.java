package dev.beanpole.samples.blackbox;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;

/** The classes of all the library's modules, without the parser that one of them embeds. */
final class Library {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location ->
                  !location.contains("/internal/woodstox/")
                      && !location.contains("/internal/stax2/"))
          .importPackages("dev.beanpole");

  private Library() {}
}

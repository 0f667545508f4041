package dev.beanpole;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.xml.XmlBeanFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.beanpole");

  @Test
  void bothModulesAreChecked() {
    assertThat(LIBRARY.contain(XmlBeanFactory.class) && LIBRARY.contain(BeanFactory.class))
        .isTrue();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.beanpole.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void nothingDependsOnSpring() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(LIBRARY);
  }

  @Test
  void thePlannerDoesNotKnowTheAssembler() {
    noClasses()
        .that()
        .resideInAPackage("..internal.plan")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.engine", "..internal.store")
        .check(LIBRARY);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (com.tngtech.archunit.core.domain.JavaClass imported : LIBRARY) {
      if (imported.getName().contains(".internal.")
          || !Modifier.isPublic(imported.reflect().getModifiers())) continue;
      for (Method method : imported.reflect().getMethods()) {
        if (method.toGenericString().contains("dev.beanpole.internal"))
          leaks.add(method.toString());
      }
    }
    assertThat(leaks).isEmpty();
  }
}

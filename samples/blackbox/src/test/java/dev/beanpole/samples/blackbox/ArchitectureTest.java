package dev.beanpole.samples.blackbox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY = Library.CLASSES;

  @Test
  void everyFeatureIsChecked() {
    assertThat(LIBRARY.stream().map(type -> featureOf(type.getName())))
        .containsAll(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.beanpole.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  /** From the top down. A feature uses only those in the rows below it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("spring", "junit"),
          List.of("web"),
          List.of("aop"),
          List.of("xml"),
          List.of("check"),
          List.of("annotation", "config"),
          List.of("context"),
          List.of("factory"),
          List.of("convert", "lifecycle"),
          List.of("definition", "env"),
          List.of("io", "error"),
          List.of("internal"));

  @Test
  void featuresUseOnlyThoseBelowThem() {
    Set<String> upwards = new TreeSet<>();
    for (com.tngtech.archunit.core.domain.JavaClass type : LIBRARY) {
      for (var use : type.getDirectDependenciesFromSelf()) {
        if (!use.getTargetClass().getName().startsWith("dev.beanpole.")) continue;
        String from = featureOf(type.getName());
        String to = featureOf(use.getTargetClass().getName());
        if (!from.equals(to) && layerOf(from) >= layerOf(to)) upwards.add(from + " -> " + to);
      }
    }
    // The released Environment converts the values of properties.
    assertThat(upwards).containsExactly("env -> convert");
  }

  private static String featureOf(String className) {
    return className.split("\\.", -1)[2];
  }

  private static int layerOf(String feature) {
    return IntStream.range(0, LAYERS.size())
        .filter(row -> LAYERS.get(row).contains(feature))
        .findAny()
        .orElse(-1);
  }

  @Test
  void onlyTheBridgeDependsOnSpring() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.beanpole.spring..")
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
        .resideInAnyPackage("..internal.assembler", "..internal.store")
        .check(LIBRARY);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (com.tngtech.archunit.core.domain.JavaClass imported : LIBRARY) {
      if (imported.getName().contains(".internal.")
          || !Modifier.isPublic(imported.reflect().getModifiers())) continue;
      for (Method method : imported.reflect().getMethods()) {
        if (method.toGenericString().matches(".*dev\\.beanpole\\.[\\w.]*internal\\..*"))
          leaks.add(method.toString());
      }
    }
    assertThat(leaks).isEmpty();
  }
}

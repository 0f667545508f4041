package dev.beanpole.annotation;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Sources;
import dev.beanpole.xml.GenericXmlApplicationContext;
import dev.beanpole.xml.XmlBeanDefinitionReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanTest {
  @TempDir static Path classes;
  @TempDir static Path jars;
  private final List<String> loaded = new ArrayList<>();

  @BeforeAll
  static void compile() throws IOException {
    Sources.compile(
            classes,
            "package shop; @Service class Zebra {}",
            "package shop; @Component(\"named\") class Apple implements Runnable { public void run() {} }",
            "package shop; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @Service @interface Custom {}",
            "package shop; @Custom class Meta {}",
            "package shop; class Plain {}",
            "package shop; @Component abstract class Abstract {}",
            "package shop; @Component @Profile(\"test\") class Fake {}",
            "package shop.sub; @jakarta.inject.Named class URLStore {}",
            "package clash.a; @Component class Same {}",
            "package clash.b; @Component class Same {}")
        .close();
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(jars.resolve("shop.jar")));
        Stream<Path> files = Files.walk(classes.resolve("shop"))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        jar.putNextEntry(
            new JarEntry(
                classes.relativize(file).toString().replace('\\', '/')
                    + (Files.isDirectory(file) ? "/" : "")));
        if (!Files.isDirectory(file)) Files.copy(file, jar);
      }
    }
  }

  private List<String> scan(Path root, String elements) {
    try (URLClassLoader loader =
            new URLClassLoader(new URL[] {root.toUri().toURL()}) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
              }
            };
        GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
      context.setClassLoader(loader);
      context.load(xml(elements));
      context.refresh();
      return Stream.of(context.getBeanDefinitionNames())
          .filter(name -> !name.startsWith("org."))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void findsTheSameInFoldersAndJarsAndLoadsNothingElse() {
    for (Path root : List.of(classes, jars.resolve("shop.jar")))
      assertThat(scan(root, "<context:component-scan base-package='shop'/>"))
          .containsExactly("named", "meta", "zebra", "URLStore");
    assertThat(loaded)
        .contains("shop.Zebra")
        .doesNotContain("shop.Plain", "shop.Abstract", "shop.Fake");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true  | <context:exclude-filter type='annotation' expression='org.springframework.stereotype.Service'/> | named URLStore
      true  | <context:exclude-filter type='assignable' expression='java.lang.Runnable'/> | meta zebra URLStore
      false | <context:include-filter type='regex' expression='.*Plain'/> | plain
      false | <context:include-filter type='annotation' expression='shop.Custom'/> | meta
      """)
  void appliesFilters(boolean defaults, String filter, String names) {
    assertThat(
            String.join(
                " ",
                scan(
                    classes,
                    "<context:component-scan base-package='shop' use-default-filters='"
                        + defaults
                        + "'>"
                        + filter
                        + "</context:component-scan>")))
        .isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      base-package='shop'><context:include-filter type='aspectj' expression='shop..*'/> | [unsupported]
      base-package='shop'><context:exclude-filter type='annotation' expression='shop.Custon'/> | 'shop.Custon' is not on the class path
      base-package='clash'> | clash.a.Same and clash.b.Same would both be named 'same'
      """)
  void refusesWithAPosition(String rest, String message) {
    assertThat(
            brief(
                failure(
                    () ->
                        scan(
                            classes,
                            "<context:component-scan " + rest + "</context:component-scan>"))))
        .startsWith("beans.xml:2:")
        .contains(message);
  }

  @Test
  void aContextWithoutAnnotationsLoadsNoneOfTheirCode() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1))
      path.add(Path.of(entry).toUri().toURL());
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Path file =
          Files.writeString(
              jars.resolve("plain.xml"), "<beans><bean class='java.util.ArrayList'/></beans>");
      ((AutoCloseable)
              fresh
                  .loadClass(GenericXmlApplicationContext.class.getName())
                  .getConstructor(String[].class)
                  .newInstance((Object) new String[] {file.toUri().toString()}))
          .close();
    }
    assertThat(loaded)
        .contains(XmlBeanDefinitionReader.class.getName())
        .noneMatch(name -> name.matches("dev.beanpole.*annotation.*|org.objectweb.*"));
  }

  @Test
  void aJarMayStandInAFolderOfAnyName() throws IOException {
    Path odd = Files.createDirectory(jars.resolve("a+b 100% #")).resolve("shop.jar");
    assertThat(
            scan(
                Files.copy(jars.resolve("shop.jar"), odd),
                "<context:component-scan base-package='shop'/>"))
        .containsExactly("named", "meta", "zebra", "URLStore");
  }
}

package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateTest {
  private static final String SPRING = "org.springframework.";

  private static final String BEFORE =
      """
      package app;
      import static SPRING.beans.factory.support.BeanDefinitionBuilder.rootBeanDefinition;
      import SPRING.beans.factory.*;
      import SPRING.beans.factory.config.ConstructorArgumentValues.ValueHolder;
      import SPRING.core.io.ClassPathResource;
      import SPRING.util.*;
      import java.util.*;
      // caf\u00e9: SPRING.core.Ordered
      class App implements InitializingBean, SPRING.core.Ordered {
        String name = "SPRING.core.Ordered" + '"' + SPRING.core.Ordered.LOWEST_PRECEDENCE;
        List<BeanFactory> all;
      }"""
          .replace("SPRING.", SPRING);

  private static final String AFTER =
      """
      package app;
      import static dev.beanpole.definition.BeanDefinitionBuilder.rootBeanDefinition;
      import dev.beanpole.factory.BeanFactory;
      import dev.beanpole.lifecycle.InitializingBean;
      import dev.beanpole.definition.ConstructorArgumentValues.ValueHolder;
      import dev.beanpole.io.ClassPathResource;
      import java.util.*;
      // caf\u00e9: SPRING.core.Ordered
      class App implements InitializingBean, dev.beanpole.lifecycle.Ordered {
        String name = "SPRING.core.Ordered" + '"' + dev.beanpole.lifecycle.Ordered.LOWEST_PRECEDENCE;
        List<BeanFactory> all;
      }"""
          .replace("SPRING.", SPRING);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, true",
    "UTF-16, false",
    "x-UTF-16LE-BOM, true"
  })
  void keepsEncodingsAndLineEndsAndIsDoneOnce(Charset charset, boolean windows) throws IOException {
    String end = windows ? "\r\n" : "\n";
    byte[] before = BEFORE.replace("\n", end).getBytes(charset);
    Path file = Files.write(folder.resolve("App.java"), before);
    assertThat(Outcome.of("migrate", folder).out())
        .startsWith("--- a/App.java\n+++ b/App.java\n@@ -1,12 +1,12 @@\n")
        .contains("\n+import dev.beanpole.io.ClassPathResource;");
    assertThat(file).hasBinaryContent(before);
    assertThat(Outcome.of("migrate", "--write", folder).status()).isZero();
    assertThat(file).hasBinaryContent(AFTER.replace("\n", end).getBytes(charset));
    assertThat(Outcome.of("migrate", "--write", folder).err())
        .startsWith("0 files changed, 0 left to you\n");
    assertThat(folder.toFile().list()).containsExactly("App.java");
  }

  @Test
  void listsWhatWeLack() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Dao.java"),
            """
        import org.springframework.jdbc.core.JdbcTemplate;
        import org.springframework.core.*;
        class Dao implements Ordered { SpringVersion version; Own own; }
        """);
    Files.writeString(folder.resolve("Own.java"), "class Own {}");
    Files.writeString(
        folder.resolve("other.xml"), "<project><bean class='org.springframework.X'/></project>");
    Outcome.write(
        folder.resolve("beans.xml"),
        "<beans profile='any'><tx:advice xmlns:tx='http://www.springframework.org/schema/tx'/></beans>");
    Outcome outcome = Outcome.of("migrate", "--write", folder);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err().replace(folder + File.separator, "").lines())
        .containsExactlyInAnyOrder(
            "Dao.java:1: Beanpole lacks org.springframework.jdbc.core.JdbcTemplate",
            "Dao.java:2: Beanpole lacks whatever org.springframework.core.* supplies of SpringVersion",
            "beans.xml:2: Beanpole lacks <tx:advice> of the namespace http://www.springframework.org/schema/tx",
            "1 file changed, 3 left to you",
            "Add to the build: dev.beanpole:container-spring, dev.beanpole:container-xml.",
            "Keep Spring's jars: container-spring runs what Beanpole lacks.",
            "Then compile; nothing else is left to do by hand.");
    assertThat(file)
        .content()
        .contains("import dev.beanpole.lifecycle.Ordered;\nimport org.springframework.core.*;");
    assertThat(Outcome.of("migrate", folder).out()).isEmpty();
  }

  private Path source(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("SPRING.", SPRING));
  }

  @Test
  void aFileThatWouldStopCompilingIsListedAndLeftAlone() throws IOException {
    String imports =
        "import SPRING.core.io.ClassPathResource;\nimport SPRING.context.ApplicationContext;\nimport SPRING.jdbc.datasource.init.ResourceDatabasePopulator;\n";
    Path handing =
        source(
            "A.java",
            imports
                + "class A { void f(ResourceDatabasePopulator p) {\np.addScript(new ClassPathResource(\"a\")); } }");
    Path apart =
        source(
            "B.java",
            imports
                + "class B { void f(ApplicationContext c) { c.getBean(ResourceDatabasePopulator.class); } }");
    source(
        "C.java",
        "import SPRING.context.annotation.Bean;\nclass C { @Bean(bootstrap = null) int f() {} }");
    assertThat(Outcome.of("migrate", "--write", folder).err())
        .contains(
            "A.java:5: left as it is, since 'ClassPathResource' meets a library",
            "C.java:2: left as it is, since our @Bean has no 'bootstrap'; use --keep-spring",
            "dev.beanpole:container-spring, dev.beanpole:container-xml.");
    assertThat(handing).content().doesNotContain("beanpole");
    assertThat(apart).content().contains("dev.beanpole.context.ApplicationContext");
  }

  @Test
  void keepingSpringChangesOnlyWhereAContainerIsMade() throws IOException {
    String imports =
        "import SPRING.context.*;\nimport SPRING.context.support.ClassPathXmlApplicationContext;\nimport SPRING.stereotype.Service;\n";
    Path main =
        source(
            "Main.java",
            imports
                + "@Service class Main { ApplicationContext c = new ClassPathXmlApplicationContext(); }");
    Path bean =
        source(
            "Bean.java",
            imports + "class Bean implements ApplicationContextAware { ApplicationContext c; }");
    assertThat(Outcome.of("migrate", "--keep-spring", "--write", folder).status()).isZero();
    assertThat(main)
        .content()
        .contains(
            "import dev.beanpole.context.ApplicationContext;",
            "dev.beanpole.xml.ClassPathXml",
            SPRING + "stereotype.Service");
    assertThat(bean).content().doesNotContain("beanpole");
    assertThat(Outcome.of("migrate", "--keep-spring", folder).out()).isEmpty();
  }

  @Test
  void pointcutsFollowTheTypesAndOwnClassesAreNotListed() throws IOException {
    Path aspect =
        source(
            "Own.java",
            "package SPRING.samples;\nimport SPRING.samples.Own;\nclass Own { @Around(\"within(@SPRING.stereotype.Repository *)\") void f() {} }");
    Path beans =
        source(
            "beans.xml",
            "<beans xmlns:m='urn:mybatis'>\n<bean class='SPRING.samples.Own' name=\"@annotation(SPRING.stereotype.Service) or within(SPRING.stereotype.*)\"/>\n<m:scan/><bean class='org.mybatis.spring.SqlSessionFactoryBean'/></beans>");
    assertThat(Outcome.of("migrate", "--write", folder).err())
        .contains(
            "beans.xml:2: the pointcut's org.springframework.stereotype.* will not match",
            "beans.xml:3: Beanpole lacks <m:scan>",
            "lacks org.mybatis.spring.SqlSessionFactoryBean")
        .doesNotContain("samples.Own");
    assertThat(aspect).content().contains("within(@dev.beanpole.annotation.Repository *)");
    assertThat(beans).content().contains("@annotation(dev.beanpole.annotation.Service)");
  }

  @Test
  void theExtensionsTypesAreRenamedAndTheirJarsNamed() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("A.java"),
            "class A { Object proxy = org.springframework.aop.framework.AopContext.currentProxy(); }");
    Path web =
        Files.writeString(
            folder.resolve("web.xml"),
            "<web-app><listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener></web-app>");
    Outcome.write(
        folder.resolve("beans.xml"),
        "<aop:aspectj-autoproxy xmlns:aop='http://www.springframework.org/schema/aop'/>");
    Outcome outcome = Outcome.of("migrate", folder, "--write");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err())
        .contains("container-aop", "container-web", "org.aspectj:aspectjweaver")
        .doesNotContain("container-spring");
    assertThat(source).content().contains("dev.beanpole.aop.AopContext.currentProxy()");
    assertThat(web).content().contains(">dev.beanpole.web.ContextLoaderListener<");
  }
}

package dev.beanpole.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.config.PropertiesFactoryBean;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.error.BeansException;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.testing.Beans;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Feeds noise to the parsers that no other property covers. Only a documented failure may come out.
 */
class FuzzTest {
  private static Arbitrary<String> noise(String pieces) {
    return Arbitraries.of(pieces.split("~", -1))
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> profiles() {
    return noise("a~b~!~&~|~(~)~ ~,~" + "(".repeat(3000) + "~" + "!".repeat(9000));
  }

  @Provide
  Arbitrary<String> patterns() {
    return noise(
        "classpath:~classpath*:~jar:~file:none~!/~*~**~?~/~..~dev/beanpole/testing~%~%zz~\\~\0~é~{~ ");
  }

  @Provide
  Arbitrary<String> properties() {
    return noise(
        "a~=~:~\\~\\u~00e9~\n~\r~#~ ~\0~\u00ef\u00bb\u00bf~\u00ff\u00fe~\u00fe\u00ff~\u00c3~\u00a9~${~}");
  }

  @Provide
  Arbitrary<String> java() {
    return noise(
        "import ~static ~package ~org.springframework.~core.Ordered~beans.factory.*~;~.~\"~\"\"\"~'~\\~//~/*~*/~\n~\r~class A ~{~ Ordered~\\u0041");
  }

  @Property(seed = "1")
  void aProfileExpressionHoldsOrIsRefused(@ForAll("profiles") String text) {
    assertThat(catchThrowable(() -> new StandardEnvironment().matchesProfiles(text)))
        .satisfiesAnyOf(
            thrown -> assertThat(thrown).isNull(),
            thrown -> assertThat(thrown).isInstanceOf(IllegalArgumentException.class));
  }

  @Property(seed = "2", tries = 500)
  void aPatternMatchesOrIsRefused(@ForAll("patterns") String text) throws IOException {
    try (URLClassLoader empty = new URLClassLoader(new URL[0], null)) {
      Beans.warnings(
          () -> {
            Throwable thrown =
                catchThrowable(
                    () -> new PathMatchingResourcePatternResolver(empty).getResources(text));
            if (thrown != null)
              assertThat(thrown).isInstanceOfAny(IOException.class, IllegalArgumentException.class);
          });
    }
  }

  @Property(seed = "3", tries = 2000)
  void anyBytesAreReadAsPropertiesOrRefused(@ForAll("properties") String text) {
    PropertiesFactoryBean factory = new PropertiesFactoryBean();
    factory.setLocation(new ByteArrayResource(text.getBytes(ISO_8859_1)));
    Throwable thrown = catchThrowable(factory::afterPropertiesSet);
    if (thrown != null) assertThat(thrown).isInstanceOfAny(IOException.class, BeansException.class);
  }

  @Property(seed = "4", tries = 400)
  void anyJavaTextIsMigratedOnce(@ForAll("java") String text) throws IOException {
    Path folder = Files.createTempDirectory("sources");
    Path file = Files.writeString(folder.resolve("A.java"), text);
    try {
      assertThat(Outcome.of("migrate", "--write", folder).err()).doesNotContain("Exception");
      assertThat(Outcome.of("migrate", folder).out()).isEmpty();
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }
}

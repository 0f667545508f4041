package dev.beanpole.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.Problem;
import dev.beanpole.testing.Beans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What could not be read must not be reported again as a missing bean. */
class XmlBeanCheckerTest {
  private static final String USE = "<bean class='@Box' c:_0-ref='pool'/>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <import resource='classpath:absent.xml'/> | unreadable
          <import resourse='pool.xml'/> | unknown-attribute
          <been id='pool' class='@Pool'/> | unknown-element
          <bean di='pool' class='@Pool'/> | unknown-attribute
          <group><bean id='pool' class='@Pool'/></group> | unknown-element
          <context:component-scam base-package='shop'/> | unknown-element
          """)
  void aDamagedElementIsOneProblem(String element, String code) {
    assertThat(Beans.check(element + USE).problems())
        .extracting(Problem::code)
        .containsExactly(code);
  }

  @Test
  void damageElsewhereDoesNotExcuseAMissingBean() {
    assertThat(Beans.check("<bean id='other' class='@Pool' lazy='true'/>" + USE).problems())
        .extracting(Problem::code)
        .containsExactlyInAnyOrder("unknown-attribute", "unknown-bean");
  }

  @Test
  void aPropertiesFileDefinesBeansToo(@TempDir Path folder) throws IOException {
    Path xml = Files.write(folder.resolve("beans.xml"), Beans.xml(USE).getContentAsByteArray());
    Path keys = folder.resolve("pool.properties");
    String[] both = {keys.toUri().toString(), xml.toUri().toString()};
    assertThat(new XmlBeanChecker().check(both).problems())
        .extracting(Problem::code)
        .containsExactly("unreadable");
    Files.writeString(keys, "pool.(class)=dev.beanpole.testing.Pool");
    assertThat(new XmlBeanChecker().check(both).problems()).isEmpty();
  }
}

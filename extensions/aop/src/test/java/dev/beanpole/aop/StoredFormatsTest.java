package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Copies;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads streams that were written once and for all. Never write them again: add new ones. */
@SuppressWarnings("try") // A stream finds the running container by itself.
class StoredFormatsTest {
  private static Object read(String name) throws Exception {
    try (InputStream in =
        StoredFormatsTest.class.getResourceAsStream("stored/" + name + ".base64")) {
      return Copies.read(Base64.getMimeDecoder().decode(in.readAllBytes()));
    }
  }

  @Test
  void aScopedProxyOfFormat1() throws Exception {
    try (var context = SerialisationTest.start(null, SerialisationTest.WIZARD)) {
      assertThat(read("scoped-proxy-1")).isSameAs(context.getBean("tally"));
    }
    assertThatThrownBy(() -> read("scoped-proxy-1"))
        .hasMessageContaining("no running container has the scoped bean 'tally'");
  }

  /** That format has none of the target's state, but the rest of a session must not be lost. */
  @Test
  void aClassProxyOfFormat1OpensWithAWarning() throws Exception {
    try (var unused =
        SerialisationTest.start(
            null,
            "<bean id='tally' class='@Tally'/><bean id='shout' class='@Shout'/><aop:config proxy-target-class='true'><aop:advisor advice-ref='shout' pointcut='bean(tally)'/></aop:config>")) {
      List<Object> session = new ArrayList<>();
      assertThat(
              Beans.warnings(
                  () -> session.addAll((List<?>) assertDoesNotThrow(() -> read("class-proxy-1")))))
          .singleElement()
          .asString()
          .contains("Tally was stored without", "get the bean anew");
      assertThat(session.get(0)).isInstanceOf(SerialisationTest.Tally.class);
      assertThat(session.get(1)).isEqualTo("the rest");
      assertThat(Copies.of(session).get(1)).isEqualTo("the rest");
    }
  }

  @Test
  void linksAndAnAdvisedBeanOfFormat2() throws Exception {
    try (var unused = SerialisationTest.start("shop", SerialisationTest.WIZARD)) {
      assertThat(((SerialisationTest.Wizard) read("links-2")).counts())
          .isEqualTo(SerialisationTest.COUNTS);
    }
  }

  @Test
  void proxiesFromFactoriesOfFormat2() throws Exception {
    // The fourth has a control-flow pointcut, which only calls from SerialisationTest match.
    assertThat((List<?>) read("factory-proxies-2"))
        .extracting(proxy -> ((SerialisationTest.Counter) proxy).next())
        .isEqualTo(List.of("2!", "2!", "2!", "2", "2!", "2/2"));
  }
}

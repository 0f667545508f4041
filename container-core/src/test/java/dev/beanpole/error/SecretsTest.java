package dev.beanpole.error;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.config.PropertyOverrideConfigurer;
import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.testing.Beans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  private static final String SECRET = "hunter2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<bean id='x' class='@Pool' p:pinToken='hunter2'/>",
        "<bean id='x' class='@Pool' p:password='hunter2' p:nope='1'/>",
        "<bean id='x' class='@Pool'><property name='pinToken' value='hunter2'/></bean>",
        "<bean id='x' class='@Pool'><property value='hunter2' name='passwrd.password'/></bean>",
        "<bean id='x' class='@Pool'><property name='password'>\n<value typo='1'>hunter2</value></property></bean>",
        "<bean id='x' class='@Pool'><property name='password'><value><![CDATA[hunter2]]></value></property><oops/></bean>",
        "<bean id='x' class='@Pool'><property name='password' value='a&hunter2'/></bean>",
        "<bean id='x' class='@Pool'><property name='password' value='a&hunter2;'/></bean>",
        "<bean id='x' class='@Pool'><property name='password' value='a<hunter2'/></bean>",
        "<bean id='x' class='@Pool'><property name='password' value='a'hunter2'/></bean>",
        "<bean id='x' class='@Pool'><property name='password' value=\u201Chunter2\u201D/></bean>",
        "<bean id='x' class='@Pool'><property name='limits[token]' value='hunter2'/></bean>",
        "<bean id='x' class='@Pool' p:nope='jdbc:db://host?password=hunter2&amp;ssl=1'/>",
        "<bean id='x' class='@Pool' p:maximumPoolSize='amqp://guest:hunter2@host/'/>",
        "<bean id='x' class='@Pool' p:nope='${db.password:hunter2}'/>",
        "<bean id='x' class='@Box'><constructor-arg><props><prop key='api.secret'>hunter2</prop><oops/></props></constructor-arg></bean>",
        "<bean id='x' class='@Box'><constructor-arg><map value-type='int'><entry key='secret' value='hunter2'/></map></constructor-arg></bean>"
      })
  void aValueNamedLikeASecretIsNeverShown(String bean) {
    assertThat(Beans.printed(failure(() -> load(bean).getBean("x")))).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class='@Pool' p:maximumPoolSize='${key}'",
        "class='@Pool' p:ports='1${key}'",
        "class='@Pool' p:backup='${key}'",
        "class='@Pool' p:backup-ref='${key}'",
        "class='${key}'",
        "parent='${key}'",
        "class='@Pool' factory-method='${key}'",
        "class='java.util.Locale' factory-method='setDefault' c:_0='${key}!'",
        "class='java.util.UUID' c:_0='1' c:_1='${key}'",
        "class='java.lang.Thread' factory-method='sleep' c:_0='${key}' c:_1='1'"
      })
  void aValueFromPropertiesIsNamedByItsKey(String attributes) {
    BeansException thrown =
        failure(
            () -> configured("key=" + SECRET, "<bean id='x' " + attributes + "/>").getBean("x"));
    assertThat(Beans.printed(thrown)).doesNotContain(SECRET);
    assertThat(thrown.getMessage()).contains("'key' (from app.properties)");
  }

  @Test
  void theBeansOwnMessageIsMaskedWhereWeQuoteIt() {
    BeansException thrown =
        failure(
            () ->
                configured(
                        "url=bad-host",
                        "<bean id='x' class='@Pool' p:password='hunter2' p:url='${url}'/>")
                    .getBean("x"));
    assertThat(thrown.getMessage())
        .contains(
            "setUrl(String) threw java.lang.IllegalArgumentException: cannot reach *** with ***")
        .doesNotContain(SECRET);
  }

  @Test
  void anOverrideIsAValueFromProperties() {
    DefaultListableBeanFactory factory = load("<bean id='x' class='@Pool'/>");
    PropertyOverrideConfigurer configurer = new PropertyOverrideConfigurer();
    configurer.setLocation(
        new ByteArrayResource("x.maximumPoolSize=hunter2".getBytes(UTF_8), "app.properties"));
    configurer.postProcessBeanFactory(factory);
    assertThat(Beans.printed(failure(() -> factory.getBean("x"))))
        .contains("the value of 'x.maximumPoolSize' (from app.properties)")
        .doesNotContain(SECRET);
  }

  @Test
  void aPlaceholderItselfStaysVisible() {
    assertThat(
            failure(() -> load("<bean id='x' class='@Pool' p:password='${db.password}' oops=''/>")))
        .hasMessageContaining("p:password='${db.password}'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    amqp://guest:p@ss/w@host/                   | amqp://guest:***@host/
    http://host:8080/a@b                        | http://host:8080/a@b
    jdbc:oracle:thin:scott/tiger@//host:1521/x  | jdbc:oracle:thin:scott/***@//host:1521/x
    Server=h;Password=two words;User=u          | Server=h;Password=***;User=u
    Pwd={a;b=c};Database=d                      | Pwd=***;Database=d
    jdbc:db://h?password=a&b&ssl=1              | jdbc:db://h?password=***&ssl=1
    wrong password: try again                   | wrong password: try again
    """)
  void onlyThePasswordOfAConnectionStringIsMasked(String text, String shown) {
    assertThat(Secrets.maskText(text)).isEqualTo(shown);
  }

  @Test
  void onlyACauseThatShowsASecretIsReplaced() {
    assertThat(failure(() -> load("<bean id='x' class='@Pool' p:url='bad'/>").getBean("x")))
        .hasCauseExactlyInstanceOf(IllegalArgumentException.class);
    assertThat(
            Beans.printed(
                failure(
                    () ->
                        load("<bean id='x' class='@Pool' p:password='hunter2' p:url='bad'/>")
                            .getBean("x"))))
        .contains(
            "Caused by: java.lang.IllegalArgumentException: cannot reach bad with ***",
            "Pool.setUrl(")
        .doesNotContain(SECRET);
  }

  private static BeanFactory configured(String properties, String beans) {
    DefaultListableBeanFactory factory = load(beans);
    PropertyPlaceholderConfigurer configurer = new PropertyPlaceholderConfigurer();
    configurer.setLocation(new ByteArrayResource(properties.getBytes(UTF_8), "app.properties"));
    configurer.postProcessBeanFactory(factory);
    return factory;
  }
}

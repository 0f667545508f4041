package dev.beanpole.config;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.annotation.AnnotationConfigApplicationContext;
import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.convert.CustomBooleanEditor;
import dev.beanpole.convert.CustomDateEditor;
import dev.beanpole.convert.CustomNumberEditor;
import dev.beanpole.convert.StringTrimmerEditor;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.AutowireCandidateQualifier;
import dev.beanpole.definition.BeanDefinitionReaderUtils;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValues;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.FatalBeanException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.lifecycle.InstantiationAwareBeanPostProcessorAdapter;
import dev.beanpole.testing.Copies;
import dev.beanpole.testing.Pool;
import jakarta.inject.Provider;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.DateFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The helper types that ordinary programs import, or name in their files. */
class StockTypesTest {
  public interface Pools {
    Pool any();

    Pool named(Object id) throws IOException;
  }

  @Test
  void aServiceLocatorFetchesByTypeNameAndMapping() throws IOException {
    BeanFactory factory =
        load(
            """
        <bean id='main' class='@Pool' primary='true'/><bean id='spare' class='@Pool'/>
        <bean id='pools' class='org.springframework.beans.factory.config.ServiceLocatorFactoryBean' p:serviceMappings='2=spare'
            p:serviceLocatorInterface='dev.beanpole.config.StockTypesTest$Pools' p:serviceLocatorExceptionClass='java.io.IOException'/>""");
    Pools pools = factory.getBean(Pools.class);
    assertThat(List.of(pools.any(), pools.named(null)))
        .containsOnly((Pool) factory.getBean("main"));
    assertThat(List.of(pools.named("spare"), pools.named(2)))
        .containsOnly((Pool) factory.getBean("spare"));
    assertThatThrownBy(() -> pools.named("absent"))
        .isInstanceOf(IOException.class)
        .hasCauseInstanceOf(NoSuchBeanDefinitionException.class);
  }

  @Test
  void aProviderFetchesAtEachCall() throws Exception {
    DefaultListableBeanFactory factory =
        load(
            "<bean id='pool' class='@Pool' scope='prototype'/><bean class='org.springframework.beans.factory.config.ProviderCreatingFactoryBean' p:targetBeanName='pool'/>");
    Provider<?> provider = factory.getBean(Provider.class);
    assertThat(provider.get()).isInstanceOf(Pool.class).isNotSameAs(provider.get());
    Provider<?> copy = Copies.of(provider);
    factory.registerBeanDefinition("pool", new RootBeanDefinition(StringBuilder.class));
    assertThat(copy.get()).isSameAs(factory.getBean("pool"));
  }

  @Test
  void aClassOfSpringsThatWorksAsABeanStaysSpringsWhileItIsThere() {
    String name = "org.springframework.beans.propertyeditors.StringTrimmerEditor";
    DefaultListableBeanFactory factory =
        load("<bean id='a' class='" + name + "' c:_='true' scope='prototype'/>");
    assertThat(factory.getBean("a").getClass().getName()).isEqualTo(name);
    factory.setBeanClassLoader(ClassLoader.getPlatformClassLoader());
    assertThat(factory.getBean("a")).isInstanceOf(StringTrimmerEditor.class);
  }

  static Stream<Arguments> editors() {
    NumberFormat german = NumberFormat.getInstance(Locale.GERMANY);
    DateFormat days = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);
    List<Arguments> pairs = new ArrayList<>();
    for (boolean empty : List.of(true, false)) {
      pairs.add(
          Arguments.of(
              new CustomDateEditor(days, empty, 10),
              new org.springframework.beans.propertyeditors.CustomDateEditor(days, empty, 10)));
      pairs.add(
          Arguments.of(
              new CustomBooleanEditor("ja", null, empty),
              new org.springframework.beans.propertyeditors.CustomBooleanEditor(
                  "ja", null, empty)));
      for (String deleted : Arrays.asList("-0", null))
        pairs.add(
            Arguments.of(
                new StringTrimmerEditor(deleted, empty),
                new org.springframework.beans.propertyeditors.StringTrimmerEditor(deleted, empty)));
      for (Class<? extends Number> type :
          List.of(Byte.class, Integer.class, Double.class, BigDecimal.class)) {
        for (NumberFormat format : Arrays.asList(null, german))
          pairs.add(
              Arguments.of(
                  new CustomNumberEditor(type, format, empty),
                  new org.springframework.beans.propertyeditors.CustomNumberEditor(
                      type, format, empty)));
      }
    }
    return pairs.stream();
  }

  @ParameterizedTest
  @MethodSource("editors")
  void theEditorsReadAndWriteAsSpringsDo(PropertyEditor ours, PropertyEditor springs) {
    for (String text :
        List.of(
            "",
            " ",
            "0",
            " 1 2 ",
            "0x1F",
            "1.234,50",
            "1.5",
            "300",
            "JA",
            "true",
            "off",
            "2024-02-29",
            "2024-2-29",
            "x")) assertThat(edited(ours, text)).as(text).isEqualTo(edited(springs, text));
  }

  private static Object edited(PropertyEditor editor, String text) {
    try {
      editor.setAsText(text);
      return Arrays.asList(editor.getValue(), editor.getAsText());
    } catch (IllegalArgumentException e) {
      return "refused";
    }
  }

  public static class Client {
    @Autowired
    @Qualifier("spare")
    Pool pool;
  }

  @Test
  void aDefinitionIsNamedAndQualifiedInCode() throws ClassNotFoundException {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    context.register(Client.class, Pool.class);
    AbstractBeanDefinition spare =
        BeanDefinitionReaderUtils.createBeanDefinition(null, Pool.class.getName(), null);
    spare.addQualifier(new AutowireCandidateQualifier(Qualifier.class, "spare"));
    assertThat(BeanDefinitionReaderUtils.registerWithGeneratedName(spare, context))
        .isEqualTo(Pool.class.getName() + "#0");
    context.refresh();
    assertThat(context.getBean(Client.class).pool)
        .isSameAs(context.getBean(Pool.class.getName() + "#0"));
  }

  @Test
  void aPropertySourceReadsAFile() throws IOException {
    ResourcePropertySource source =
        new ResourcePropertySource(
            "mine",
            new EncodedResource(new ByteArrayResource("a=\u00e4".getBytes(UTF_8), "file"), UTF_8));
    assertThat(source.withResourceName())
        .hasToString("file")
        .extracting(renamed -> renamed.getProperty("a"))
        .isEqualTo("\u00e4");
  }

  @Test
  void theAdapterCallsTheOlderFormAndAFailureIsFatal() {
    DefaultListableBeanFactory factory = load("<bean id='a' class='@Pool'/>");
    factory.addBeanPostProcessor(
        new InstantiationAwareBeanPostProcessorAdapter() {
          @Override
          public PropertyValues postProcessPropertyValues(
              PropertyValues values, PropertyDescriptor[] properties, Object bean, String name) {
            return new MutablePropertyValues(values).add("url", "bad " + properties[0].getName());
          }
        });
    assertThat(failure(() -> factory.getBean("a")))
        .isInstanceOf(FatalBeanException.class)
        .hasMessageContaining("cannot reach bad backup");
  }
}

package dev.beanpole.annotation;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.factory.FactoryBean;
import dev.beanpole.lifecycle.InitializingBean;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  @Configuration
  static class Full {
    @Bean
    StringBuilder shared() {
      return new StringBuilder();
    }

    @Bean
    @Scope("prototype")
    BitSet fresh() {
      return new BitSet();
    }

    @Bean
    FactoryBean<Object> made() {
      return new FactoryBean<>() {
        @Override
        public Object getObject() {
          return new Object();
        }

        @Override
        public Class<?> getObjectType() {
          return Object.class;
        }
      };
    }

    @Bean({"user", "alias"})
    List<Object> user() throws Exception {
      return List.of(shared(), fresh(), fresh(), made().getObject());
    }
  }

  @Test
  void aCallBetweenBeanMethodsGivesTheManagedBean() {
    try (var context = new AnnotationConfigApplicationContext(Full.class)) {
      List<?> user = context.getBean("alias", List.class);
      assertThat(user.get(0)).isSameAs(context.getBean("shared"));
      assertThat(user.get(1)).isNotSameAs(user.get(2));
      assertThat(user.get(3)).isSameAs(context.getBean("made"));
    }
  }

  @Configuration
  @Import(Imported.class)
  @PropertySource("classpath:dev/beanpole/annotation/app.properties")
  @ImportResource("classpath:dev/beanpole/annotation/app.xml")
  static class Root {
    @Bean
    String greeting(@Value("${name}") String name, Integer number) {
      return name + number;
    }

    @Bean
    String overridden() {
      return "method";
    }

    @Bean
    @Profile("absent")
    String inactive() {
      return "";
    }

    @Bean
    @Lazy
    String unused() {
      throw new AssertionError();
    }
  }

  @Configuration
  static class Imported {
    @Bean
    Integer number() {
      return 1;
    }
  }

  @Test
  void importsClassesFilesAndProperties() {
    try (var context = new AnnotationConfigApplicationContext(Root.class)) {
      assertThat(context.getBean("greeting")).isEqualTo("Ada1");
      assertThat(context.getBean("overridden")).isEqualTo("file");
      assertThat(context.containsBean("inactive")).isFalse();
    }
  }

  @Configuration
  static class Closing {
    final List<String> steps = new ArrayList<>();

    @Bean
    @DependsOn("second")
    AutoCloseable first() {
      return () -> steps.add("first");
    }

    @Bean
    AutoCloseable second() {
      return () -> steps.add("second");
    }

    @Bean(destroyMethod = "")
    AutoCloseable borrowed() {
      return () -> steps.add("borrowed");
    }
  }

  @Test
  void closesBeansInOrderUnlessToldNotTo() {
    var context = new AnnotationConfigApplicationContext(Closing.class);
    List<String> steps = context.getBean(Closing.class).steps;
    context.close();
    assertThat(steps).containsExactly("first", "second");
  }

  static class Ears {
    final List<Object> heard = new ArrayList<>();

    @EventListener
    @Order(2)
    void late(String text) {
      heard.add("late " + text);
    }

    @EventListener
    @Order(1)
    Integer early(String text) {
      return text.length();
    }

    @EventListener
    void number(Integer number) {
      heard.add(number);
    }

    @EventListener(condition = "#text == 'no'")
    void picky(String text) {
      heard.add("picky " + text);
    }
  }

  @Test
  void listensInOrderAndPublishesResults() {
    try (var context = new AnnotationConfigApplicationContext(Ears.class)) {
      context.publishEvent("yes");
      assertThat(context.getBean(Ears.class).heard).containsExactly(3, "late yes");
    }
  }

  @org.springframework.context.annotation.Configuration
  static class Unmigrated {
    @org.springframework.context.annotation.Bean
    Object part() {
      return new Object();
    }

    @org.springframework.context.annotation.Bean
    List<Object> whole() {
      return List.of(part());
    }
  }

  @Test
  void recognisesSpringsAnnotations() {
    try (var context = new AnnotationConfigApplicationContext(Unmigrated.class)) {
      assertThat(context.getBean("whole")).isEqualTo(List.of(context.getBean("part")));
    }
  }

  @org.springframework.context.annotation.Conditional({})
  static class Conditional {}

  @org.springframework.context.annotation.Scope(
      proxyMode = org.springframework.context.annotation.ScopedProxyMode.TARGET_CLASS)
  static class Proxied {}

  @org.springframework.scheduling.annotation.EnableAsync
  static class Selecting {}

  @ParameterizedTest
  @ValueSource(classes = {Conditional.class, Selecting.class})
  void refusesWhatItLacks(Class<?> type) {
    assertThat(brief(failure(() -> new AnnotationConfigApplicationContext(type).close())))
        .contains(type.getName(), "is not supported [unsupported]");
  }

  @Test
  void aScopedProxyNamesTheJarThatItNeeds() {
    assertThat(brief(failure(() -> new AnnotationConfigApplicationContext(Proxied.class).close())))
        .contains("container-aop");
  }

  public static class Diarist {
    @Autowired StringBuilder diary;
  }

  @Configuration
  public static class Diaries implements InitializingBean {
    @Bean
    public StringBuilder diary() {
      return new StringBuilder();
    }

    @Override
    public void afterPropertiesSet() {
      diary().append("opened");
    }
  }

  @Test
  void anInitMethodMayCallTheBeanMethodThatIsWaitingForIt() {
    try (var context = new AnnotationConfigApplicationContext(Diarist.class, Diaries.class)) {
      assertThat(context.getBean(Diarist.class).diary)
          .isSameAs(context.getBean("diary"))
          .hasToString("opened");
    }
  }

  @Configuration
  public static class Sizes {
    @Bean("width")
    public Integer size() {
      return 3;
    }

    @Bean("label")
    public String size(Integer width) {
      return width + " and " + size();
    }
  }

  @Test
  void overloadsWithNamesOfTheirOwnAreBeansOfTheirOwn() {
    try (var context = new AnnotationConfigApplicationContext(Sizes.class)) {
      assertThat(context.getBean("label")).isEqualTo("3 and 3");
      assertThat(context.getBean("width")).isEqualTo(3);
    }
  }

  public static class Euro {
    @Bean
    public String currency() {
      return "euro";
    }
  }

  public static class Krone {
    @Bean
    public String currency() {
      return "krone";
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Import(Euro.class)
  public @interface InEurope {}

  @Import(Krone.class)
  @InEurope
  public static class Denmark {}

  @Test
  void aClassesOwnImportOutranksAComposedOne() {
    try (var context = new AnnotationConfigApplicationContext(Denmark.class)) {
      assertThat(context.getBean("currency")).isEqualTo("krone");
    }
  }
}

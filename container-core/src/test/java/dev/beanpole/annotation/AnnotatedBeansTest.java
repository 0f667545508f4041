package dev.beanpole.annotation;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.Problem;
import dev.beanpole.error.UnsatisfiedDependencyException;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.testing.Box;
import dev.beanpole.xml.GenericXmlApplicationContext;
import jakarta.inject.Provider;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Annotations on the things round a bean: its interfaces, its factory method and its factory bean.
 */
class AnnotatedBeansTest {
  private static GenericXmlApplicationContext start(String elements) {
    return context(elements.replace("'%", "'" + AnnotatedBeansTest.class.getName() + "$"));
  }

  private static GenericXmlApplicationContext annotated(String elements) {
    return start("<context:annotation-config/>" + elements);
  }

  public interface Managed {
    List<String> calls();

    @jakarta.annotation.PostConstruct
    default void open() {
      calls().add("open");
    }

    @jakarta.annotation.PreDestroy
    default void shut() {
      calls().add("shut");
    }
  }

  public interface Logged extends Managed {}

  public record Diary(List<String> calls) implements Logged, Managed {}

  @Test
  void defaultMethodsAreCallbacksOnce() {
    GenericXmlApplicationContext context =
        annotated("<bean class='%Diary'><constructor-arg><list/></constructor-arg></bean>");
    Diary diary = context.getBean(Diary.class);
    context.close();
    assertThat(diary.calls).containsExactly("open", "shut");
  }

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Offsite {}

  public record Step(String name) implements Ordered {
    @Override
    public int getOrder() {
      return 15;
    }

    @Order(20)
    @Qualifier("last")
    public static Step ship() {
      return new Step("ship");
    }

    @Order(10)
    public static Step pack() {
      return new Step("pack");
    }

    public static Step none() {
      return null;
    }
  }

  @Order(1)
  @Qualifier("first")
  @Offsite
  public static class Picker implements FactoryBean<Step> {
    @Override
    public Step getObject() {
      return new Step("pick");
    }

    @Override
    public Class<?> getObjectType() {
      return Step.class;
    }
  }

  public static class Line {
    @Autowired List<Step> steps;

    @Autowired
    @Qualifier("first")
    Step first;

    @Autowired
    @Qualifier("last")
    Step last;
  }

  private static final String STEPS =
      "<bean class='%Step' factory-method='ship'/><bean class='%Step' c:_='weigh'/><bean class='%Step' factory-method='pack'/><bean class='%Picker'/>";

  @Test
  void aFactoryMethodOrFactoryBeanOrdersAndQualifiesWhatItMakes() {
    Line line = annotated("<bean class='%Line'/>" + STEPS).getBean(Line.class);
    assertThat(line.steps).extracting(Step::name).containsExactly("pick", "pack", "weigh", "ship");
    assertThat(List.of(line.first, line.last))
        .extracting(Step::name)
        .containsExactly("pick", "ship");
  }

  public static class Remote {
    Step step;

    public void setStep(@Offsite Step step) {
      this.step = step;
    }
  }

  @Test
  void aCustomQualifierAppliesToAutowiringByType() {
    String configurer =
        "<bean class='org.springframework.beans.factory.annotation.CustomAutowireConfigurer' p:customQualifierTypes='%Offsite'/>";
    assertThat(
            start(configurer + "<bean class='%Remote' autowire='byType'/>" + STEPS)
                .getBean(Remote.class)
                .step)
        .isEqualTo(new Step("pick"));
    assertThat(failure(() -> start(configurer.replace("Offsite", "Step"))))
        .hasMessageContaining("is no annotation");
  }

  public static class Tolerant {
    final List<String> calls = new ArrayList<>();

    @Autowired(required = false)
    Step field = new Step("default");

    @Autowired(required = false)
    List<Step> all = List.of(new Step("default"));

    @Value("#{null}")
    Provider<String> value;

    @Autowired
    @Qualifier("systemProperties")
    Map<String, String> system;

    @Autowired(required = false)
    void optional(Step step) {
      calls.add("optional");
    }

    @Autowired
    void nullable(@Nullable Step step) {
      calls.add("nullable");
    }

    public void setByType(Step step) {
      calls.add("byType");
    }
  }

  @Test
  void aNullBeanCountsAsNoBean() {
    String none = "<bean id='none' class='%Step' factory-method='none'/>";
    Tolerant bean =
        annotated(none + "<bean class='%Tolerant' autowire='byType'/>").getBean(Tolerant.class);
    assertThat(bean.calls).containsExactly("nullable");
    assertThat(bean.all).containsExactly(bean.field);
    assertThat(bean.value.get()).isNull();
    assertThat(bean.system).containsKey("java.version");
    assertThat(failure(() -> annotated(none + "<bean class='%Gatherer'/>")))
        .isInstanceOf(UnsatisfiedDependencyException.class);
  }

  public static class Gatherer {
    @Autowired List<Step> steps;
  }

  public abstract static class Desk {
    @Lookup
    protected abstract Box next(Object content);

    @Lookup("other")
    public Object other() {
      return null;
    }

    public Object other(int notOverridden) {
      return "own";
    }
  }

  @Test
  void aLookupMethodReturnsABean() {
    Desk desk =
        annotated(
                "<bean class='%Desk'/><bean class='@Box' scope='prototype'/><bean id='other' class='java.lang.String' c:_='x'/>")
            .getBean(Desk.class);
    assertThat(List.of(desk.next(1), desk.other(), desk.other(1)))
        .containsExactly(new Box(1), "x", "own");
  }

  public interface Named {
    @Required
    void setName(String name);
  }

  public static class Demanding implements Named {
    @Override
    public void setName(String name) {}

    @Required
    @Autowired
    public void setDate(Date date) {}

    public void setOther(String other) {}
  }

  @Test
  void aRequiredPropertyMustBeSet() {
    String base =
        "<bean class='org.springframework.beans.factory.annotation.RequiredAnnotationBeanPostProcessor'/><bean class='java.util.Date'/>";
    assertThat(annotated(base + "<bean class='%Demanding' p:name='a'/>").getBean(Demanding.class))
        .isNotNull();
    assertThat(failure(() -> annotated(base + "<bean id='a' class='%Demanding'/>")).getProblems())
        .extracting(Problem::message)
        .containsExactly("bean 'a': property 'name' is not set, which its annotation forbids");
  }

  @Configuration
  public static class Wiring {
    @Bean
    String motto() {
      return "onwards";
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<context:annotation-config/>"})
  void theConfigurationProcessorMayBeDeclaredAsABean(String beside) throws IOException {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    context.setAllowBeanDefinitionOverriding(false);
    context.load(
        xml(
            beside
                + "<bean class='org.springframework.context.annotation.ConfigurationClassPostProcessor'/><bean class='"
                + Wiring.class.getName()
                + "'/>"));
    context.refresh();
    assertThat(context.getBean("motto")).isEqualTo("onwards");
  }

  public static class Watcher implements BeanPostProcessor {
    final List<String> seen = new ArrayList<>();

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      seen.add(name);
      return bean;
    }
  }

  @Test
  void aPostProcessorSeesNoneOfOurHelpers() {
    assertThat(
            annotated("<bean class='%Watcher'/><bean id='a' class='@Pool'/>")
                .getBean(Watcher.class)
                .seen)
        .containsExactly("a");
  }
}

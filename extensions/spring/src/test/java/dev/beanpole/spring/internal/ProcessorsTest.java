package dev.beanpole.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.format.annotation.DateTimeFormat;

/** Spring's processors and services that take a part in the making of each bean. */
class ProcessorsTest {
  private static GenericApplicationContext start(String elements) {
    return BridgeTest.start(elements.replace("~", ProcessorsTest.class.getName() + "$"));
  }

  public static class Editor implements MergedBeanDefinitionPostProcessor {
    @Override
    public void postProcessMergedBeanDefinition(
        RootBeanDefinition definition, Class<?> type, String name) {
      if (type == Pool.class)
        definition.getPropertyValues().add("url", "edited").removePropertyValue("ports");
      if (name.equals("late")) definition.setDestroyMethodName("toString");
    }
  }

  @Test
  void whatIsDoneToAMergedDefinitionsPropertiesIsInjected() {
    try (var context =
        start(
            "<bean class='~Editor'/><bean id='pool' class='@Pool' scope='prototype' p:url='written' p:ports='1'><property name='backup'><bean class='@Pool'/></property></bean>")) {
      for (int i = 0; i < 2; i++) {
        Pool pool = context.getBean("pool", Pool.class);
        assertThat(List.of(pool.url, pool.backup.url)).containsOnly("edited");
        assertThat(pool.ports).isNullOrEmpty();
      }
      context.registerBeanDefinition(
          "pool", new dev.beanpole.definition.RootBeanDefinition(java.util.Date.class));
      assertThat(context.getBean("pool")).isInstanceOf(java.util.Date.class);
    }
    assertThat(
            Beans.failure(
                () -> start("<bean class='~Editor'/><bean id='late' class='java.util.Date'/>")))
        .hasMessageContaining("changes the init or destroy method of bean 'late'");
  }

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Up {}

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Down {}

  public static class Marked implements InitializingBean, AutoCloseable {
    final List<String> calls = new ArrayList<>();

    @Up
    @Override
    public void afterPropertiesSet() {
      calls.add("up");
    }

    @Down
    @Override
    public void close() {
      calls.add("down");
    }
  }

  public static class Early implements org.springframework.beans.factory.config.BeanPostProcessor {
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
      if (bean instanceof Marked marked) marked.calls.add("before");
      return bean;
    }
  }

  @Test
  void aCallbackThatAProcessorMakesComesLastAndIsNotMadeAgain() {
    Marked marked;
    try (var context =
        start(
            "<bean class='org.springframework.beans.factory.annotation.InitDestroyAnnotationBeanPostProcessor' p:initAnnotationType='~Up' p:destroyAnnotationType='~Down'/><bean class='~Early'/><bean class='~Marked'/>")) {
      marked = context.getBean(Marked.class);
    }
    assertThat(marked.calls).containsExactly("before", "up", "down");
  }

  public static class Needy {
    @Up Pool pool;
  }

  @Test
  void aStockProcessorThatIsGivenPropertiesIsSprings() {
    try (var context =
        start(
            "<bean class='org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor' p:autowiredAnnotationType='~Up'/><bean class='@Pool'/><bean class='~Needy'/>")) {
      assertThat(context.getBean(Needy.class).pool).isSameAs(context.getBean(Pool.class));
    }
  }

  public static class Dates {
    final LocalDate first;

    @Value("02/03/20")
    @DateTimeFormat(pattern = "dd/MM/yy")
    LocalDate second;

    @DateTimeFormat(pattern = "dd/MM/yy")
    List<LocalDate> more;

    public Dates(@DateTimeFormat(pattern = "dd/MM/yy") LocalDate first) {
      this.first = first;
    }

    public void setMore(List<LocalDate> more) {
      this.more = more;
    }
  }

  @Test
  void aConversionServiceSeesThePlacesAnnotations() {
    try (var context =
        start(
            """
        <context:annotation-config/>
        <bean id='conversionService' class='org.springframework.format.support.FormattingConversionServiceFactoryBean'/>
        <bean class='~Dates' c:_0='01/03/20' scope='prototype'><property name='more'><list><value>04/03/20</value></list></property></bean>""")) {
      for (int i = 0; i < 80; i++) {
        Dates dates = context.getBean(Dates.class);
        assertThat(List.of(dates.first, dates.second, dates.more.get(0)))
            .map(LocalDate::toString)
            .containsExactly("2020-03-01", "2020-03-02", "2020-03-04");
      }
    }
  }

  public record Log(String owner) {
    public static Log of(InjectionPoint place) {
      return new Log(
          place.getField() != null
              ? place.getField().getName()
              : "parameter " + place.getMethodParameter().getParameterIndex());
    }
  }

  public static class Writer {
    final Log given;
    @Autowired Log one;
    @Autowired Log other;

    public Writer(Pool pool, Log given) {
      this.given = given;
    }
  }

  @Test
  void aPrototypeLearnsWhereItIsInjected() {
    try (var context =
        start(
            "<context:annotation-config/><bean class='@Pool'/><bean id='log' class='~Log' factory-method='of' autowire='constructor' scope='prototype'/><bean class='~Writer' scope='prototype'/>")) {
      for (int i = 0; i < 80; i++) {
        Writer writer = context.getBean(Writer.class);
        assertThat(List.of(writer.given, writer.one, writer.other))
            .map(Log::owner)
            .containsExactly("parameter 1", "one", "other");
      }
      assertThat(Beans.failure(() -> context.getBean("log")))
          .hasMessageContaining("bean 'log' takes an InjectionPoint");
    }
  }

  public static class Watch extends DefaultLifecycleProcessor {
    final List<String> calls = new ArrayList<>();

    @Override
    public void onRefresh() {
      calls.add("refresh");
      super.onRefresh();
    }

    @Override
    public void onClose() {
      calls.add("close");
      super.onClose();
    }
  }

  public record Pump(Watch watch) implements SmartLifecycle {
    @Override
    public void start() {
      watch.calls.add("start");
    }

    @Override
    public void stop() {
      watch.calls.add("stop");
    }

    @Override
    public boolean isRunning() {
      return watch.calls.lastIndexOf("start") > watch.calls.lastIndexOf("stop");
    }
  }

  @Test
  void theApplicationsLifecycleProcessorStartsAndStopsSpringsBeans() {
    Watch watch;
    try (var context =
        start(
            "<bean id='lifecycleProcessor' class='~Watch'/><bean class='~Pump' c:_0-ref='lifecycleProcessor'/>")) {
      watch = context.getBean(Watch.class);
      context.stop();
      context.start();
    }
    assertThat(watch.calls).containsExactly("refresh", "start", "stop", "start", "close", "stop");
  }
}

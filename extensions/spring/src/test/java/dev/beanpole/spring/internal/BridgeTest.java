package dev.beanpole.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import dev.beanpole.testing.Twins;
import dev.beanpole.testing.Vocabulary;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.SpringVersion;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.AsyncAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.transaction.annotation.Transactional;

/** Runs on Spring 5.3, 6.2 and 7, and so keeps to what all of them have. */
class BridgeTest {
  static final List<String> LOG = new CopyOnWriteArrayList<>();

  @BeforeEach
  void clear() {
    LOG.clear();
  }

  static GenericXmlApplicationContext start(String elements) {
    return start(elements, null);
  }

  static GenericXmlApplicationContext start(String elements, GenericXmlApplicationContext parent) {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    if (parent != null) context.setParent(parent);
    String prefixes =
        Stream.of("tx", "jdbc", "aop", "task")
            .map(name -> " xmlns:" + name + "='http://www.springframework.org/schema/" + name + "'")
            .collect(Collectors.joining());
    context.load(
        Beans.xml(
            "<beans"
                + prefixes
                + ">"
                + elements.replace("~", BridgeTest.class.getName() + "$")
                + "</beans>"));
    context.refresh();
    return context;
  }

  @Test
  void aParallelStartFallsBackAndSaysSo() {
    Beans.withProperty(
        "beanpole.startThreads",
        "4",
        () ->
            assertThat(Beans.warnings(() -> start("<task:executor id='pool'/>").close()))
                .singleElement()
                .asString()
                .contains("one thread"));
  }

  @Test
  void theIntendedSpringIsAtHand() {
    assertThat(SpringVersion.getVersion()).startsWith(System.getProperty("spring.expected", "7."));
  }

  public static class Holder implements ApplicationContextAware {
    ApplicationContext context;
    @Autowired Environment environment;
    @Autowired ObjectProvider<Thread> none;

    @Override
    public void setApplicationContext(ApplicationContext context) {
      this.context = context;
    }
  }

  @Test
  void theViewShowsOurBeansAndThrowsSpringsExceptions() {
    try (var parent = start("<bean id='above' class='@Box' c:_0='a'/>");
        var context =
            start(
                "<context:annotation-config/><bean id='holder' class='~Holder'/><bean id='bad' class='@Pool' p:url='bad' lazy-init='true'/>",
                parent)) {
      Holder holder = context.getBean(Holder.class);
      ApplicationContext view = holder.context;
      assertThat(view.getBean(Box.class))
          .isSameAs(parent.getBean("above"))
          .isSameAs(view.getParent().getBean("above"));
      assertThat(view.getBean(Environment.class)).isSameAs(holder.environment);
      assertThatThrownBy(holder.none::getObject).isInstanceOf(NoSuchBeanDefinitionException.class);
      assertThatThrownBy(() -> view.getBean("bad"))
          .isInstanceOf(BeanCreationException.class)
          .hasMessageContaining("beans.xml:2:")
          .hasRootCauseInstanceOf(IllegalArgumentException.class);
      ((ConfigurableEnvironment) holder.environment)
          .getPropertySources()
          .addFirst(new MapPropertySource("added", Map.of("k", "v")));
      assertThat(context.getEnvironment().getProperty("k")).isEqualTo("v");
    }
  }

  public static class Ledger {
    @Autowired JdbcTemplate jdbc;
    final boolean madeBySpring =
        Stream.of(new Throwable().getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("doCreateBean"));

    public boolean isMadeBySpring() {
      return madeBySpring;
    }

    @Transactional
    public void book(int... amounts) {
      for (int amount : amounts) jdbc.update("insert into entry values (?)", amount);
    }
  }

  @Test
  void transactionsRollBackAndSpringsFactoryMakesNoBean() {
    try (var context =
        start(
            """
        <context:annotation-config/><tx:annotation-driven/><jdbc:embedded-database id='db' type='H2' generate-name='true'/>
        <bean id='transactionManager' class='org.springframework.jdbc.datasource.DataSourceTransactionManager' c:_0-ref='db'/>
        <bean class='org.springframework.jdbc.core.JdbcTemplate' c:_0-ref='db'/><bean class='~Ledger' lazy-init='true'/><bean class='~Holder'/>""")) {
      JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
      jdbc.execute("create table entry (amount int primary key)");
      Ledger ledger = context.getBean(Holder.class).context.getBean(Ledger.class);
      ledger.book(1);
      assertThatThrownBy(() -> ledger.book(2, 1)).isInstanceOf(DataAccessException.class);
      assertThat(jdbc.queryForList("select amount from entry", Integer.class)).containsExactly(1);
      assertThat(ledger.isMadeBySpring()).isFalse();
    }
  }

  public record Theirs(int order)
      implements BeanPostProcessor, ApplicationListener<PayloadApplicationEvent<String>>, Ordered {
    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof Box) LOG.add("theirs " + order);
      return bean;
    }

    @Override
    public void onApplicationEvent(PayloadApplicationEvent<String> event) {
      LOG.add(event.getPayload() + order);
    }
  }

  public record Ours(int order)
      implements dev.beanpole.lifecycle.BeanPostProcessor,
          dev.beanpole.context.ApplicationListener<
              dev.beanpole.context.PayloadApplicationEvent<String>>,
          dev.beanpole.lifecycle.Ordered {
    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof Box) LOG.add("ours " + order);
      return bean;
    }

    @Override
    public void onApplicationEvent(dev.beanpole.context.PayloadApplicationEvent<String> event) {
      LOG.add(event.getPayload() + order);
    }
  }

  @Test
  void processorsAndListenersOfBothSidesHaveOneOrder() {
    try (var context =
        start(
            "<context:annotation-config/><bean class='~Theirs' c:_0='3'/><bean class='~Ours' c:_0='2'/><bean class='~Theirs' c:_0='1'/><bean class='@Box' c:_0='b'/><bean class='~Holder'/>")) {
      context.publishEvent("a");
      context.getBean(Holder.class).context.publishEvent("b");
      assertThat(LOG)
          .containsExactly("theirs 1", "ours 2", "theirs 3", "a1", "a2", "a3", "b1", "b2", "b3");
    }
  }

  public static class Editor implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      for (String name : factory.getBeanDefinitionNames()) factory.getBeanDefinition(name);
      BeanDefinition edited = factory.getBeanDefinition("edited");
      factory.getBeanNamesForType(Pool.class, true, false);
      edited.getPropertyValues().add("url", "late");
    }
  }

  @Test
  void anEditKeepsPositionsAndSecrets() {
    String beans =
        "<context:property-placeholder/><bean class='~Editor'/>\n<bean id='edited' class='@Pool'>\n<property name='maximumPoolSize' value='${test.size:4}'/></bean>";
    assertThat(start(beans).getBean(Pool.class).url).isEqualTo("late");
    Beans.withProperty(
        "test.size",
        "hunter2",
        () ->
            assertThat(Beans.printed(Beans.failure(() -> start(beans))))
                .contains("beans.xml:4:1: error: bean 'edited'", "'test.size'")
                .doesNotContain("hunter2"));
  }

  /** Has every definition cross to Spring's side, and come back. */
  public static class Toucher implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      for (String name : factory.getBeanDefinitionNames())
        factory.getBeanDefinition(name).setDescription("touched");
    }
  }

  @Property(seed = "1", tries = 200)
  void everyFormOfValueSurvivesTheRoundTrip(@ForAll long seed) throws IOException {
    Vocabulary file = new Vocabulary(seed);
    String touched = "<bean class='" + Toucher.class.getName() + "'/>" + file.xml;
    assertThat(Twins.ours(Beans.xml(touched).getContentAsByteArray(), file.names))
        .as(file.xml)
        .isEqualTo(Twins.ours(Beans.xml(file.xml).getContentAsByteArray(), file.names));
  }

  public static class Never implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return false;
    }
  }

  @Configuration
  @EnableAsync
  public static class Setup {
    @Bean
    Pool pool() {
      return new Pool();
    }

    @Bean
    Box box() {
      return new Box(pool());
    }

    @Bean
    @Conditional(Never.class)
    Thread thread() {
      return new Thread();
    }

    @EventListener
    void on(ContextRefreshedEvent event) {
      LOG.add("refreshed");
    }
  }

  @Test
  void configurationClassesHaveConditionsSelectorsAndOneInstanceOfEachBean() {
    try (var context = start("<context:annotation-config/><bean class='~Setup'/>")) {
      assertThat(context.getBean(Box.class).content()).isSameAs(context.getBean("pool"));
      assertThat(context.containsBean("thread")).isFalse();
      assertThat(context.getBeanNamesForType(AsyncAnnotationBeanPostProcessor.class)).hasSize(1);
      assertThat(LOG).containsExactly("refreshed");
    }
  }

  @Test
  void theBeansOfAForeignElementKeepItsLine() {
    assertThat(
            Beans.failure(
                () ->
                    start(
                        "\n<jdbc:initialize-database data-source='nope'><jdbc:script location='a.sql'/></jdbc:initialize-database>")))
        .hasMessageStartingWith("beans.xml:3:1: error:")
        .hasMessageContaining("no bean is named 'nope'");
    assertThat(Beans.failure(() -> start("\n\n<tx:annotation-driven mood='x'/>")))
        .hasMessageStartingWith(
            "beans.xml:4:1: error: <tx:annotation-driven> does not fit its schema");
  }

  @Test
  void aScopedProxyReachesItsTargetInOurScope() {
    try (var context =
        start(
            """
        <bean class='org.springframework.beans.factory.config.CustomScopeConfigurer'><property name='scopes'><map><entry key='thread' value='org.springframework.context.support.SimpleThreadScope'/></map></property></bean>
        <bean id='pool' class='@Pool' scope='thread'><aop:scoped-proxy/></bean>""")) {
      Pool pool = context.getBean(Pool.class);
      pool.getHosts().add("a");
      assertThat(
              CompletableFuture.supplyAsync(pool::getHosts, task -> new Thread(task).start())
                  .join())
          .isEmpty();
      assertThat(pool.getHosts()).containsExactly("a");
    }
  }

  public static class Caster implements ApplicationContextAware {
    @Override
    public void setApplicationContext(ApplicationContext context) {
      LOG.add(((ClassPathXmlApplicationContext) context).getId());
    }
  }

  @Test
  void aCastToAnotherKindOfContextIsExplained() {
    assertThat(Beans.failure(() -> start("<bean class='~Caster'/>")))
        .hasMessageContaining("beans.xml:2:")
        .hasMessageContaining("GenericApplicationContext");
  }
}

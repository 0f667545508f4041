package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.testing.Beans;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class CompiledAgainstSpringTest {
  private static final String HERE = CompiledAgainstSpringTest.class.getName() + "$";

  @TempDir Path folder;

  @Test
  void springJdbcRunsOnH2() throws Exception {
    Files.writeString(folder.resolve("1-schema.sql"), "create table seeds (name varchar(20));");
    Files.writeString(folder.resolve("2-data.sql"), "insert into seeds values ('pea'), ('soy');");
    Files.writeString(folder.resolve("clean.txt"), "delete from seeds;");
    JdbcTemplate jdbc;
    try (var context =
        context(
            """
        <bean id="source" class="org.h2.jdbcx.JdbcDataSource" p:URL="jdbc:h2:mem:seeds;DB_CLOSE_DELAY=-1"/>
        <bean class="org.springframework.jdbc.datasource.init.DataSourceInitializer" p:dataSource-ref="source">
          <property name="databasePopulator"><bean class="org.springframework.jdbc.datasource.init.ResourceDatabasePopulator" p:scripts="file:DIR/*.sql"/></property>
          <property name="databaseCleaner"><bean class="org.springframework.jdbc.datasource.init.ResourceDatabasePopulator" c:_0="file:DIR/clean.txt"/></property>
        </bean>
        <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="source"/>"""
                .replace("DIR", folder.toString()))) {
      jdbc = context.getBean(JdbcTemplate.class);
      assertThat(jdbc.queryForList("select name from seeds", String.class))
          .containsExactly("pea", "soy");
    }
    assertThat(jdbc.queryForList("select name from seeds", String.class)).isEmpty();
    assertThat(
            failure(
                () ->
                    factory("<bean id='x' class='org.springframework.jdbc.core.JdbcTemplate'/>")
                        .getBean("x")))
        .hasMessageContaining("afterPropertiesSet() threw");
  }

  public static class Everything
      implements org.springframework.beans.factory.FactoryBean<String>,
          org.springframework.beans.factory.BeanNameAware,
          org.springframework.beans.factory.BeanClassLoaderAware,
          org.springframework.beans.factory.InitializingBean,
          org.springframework.beans.factory.SmartInitializingSingleton,
          org.springframework.beans.factory.DisposableBean,
          org.springframework.context.SmartLifecycle {
    final List<String> calls = new ArrayList<>();

    @Override
    public String getObject() {
      return "product";
    }

    @Override
    public Class<?> getObjectType() {
      return String.class;
    }

    @Override
    public void setBeanName(String name) {
      calls.add(name);
    }

    @Override
    public void setBeanClassLoader(ClassLoader loader) {
      calls.add("loader");
    }

    @Override
    public void afterPropertiesSet() {
      calls.add("init");
    }

    @Override
    public void afterSingletonsInstantiated() {
      calls.add("ready");
    }

    @Override
    public void start() {
      calls.add("start");
    }

    @Override
    public void stop() {
      calls.add("stop");
    }

    @Override
    public boolean isRunning() {
      return calls.contains("start");
    }

    @Override
    public void destroy() {
      calls.add("destroy");
    }
  }

  @Test
  void springsCallbacksAreHonoured() {
    Everything bean;
    try (var context =
        context("<bean id='x' class='" + HERE + "Everything' init-method='afterPropertiesSet'/>")) {
      assertThat(context.getBean(String.class)).isEqualTo("product");
      bean = context.getBean("&x", Everything.class);
    }
    assertThat(bean.calls)
        .containsExactly("x", "loader", "init", "ready", "start", "stop", "destroy");
  }

  record Sources(
      org.springframework.core.io.Resource onClassPath,
      org.springframework.core.io.Resource remote) {}

  @Test
  void textBecomesSpringsResourceAndRemoteOnesStayRefused() {
    Sources files =
        factory(
                "<bean id='x' class='"
                    + HERE
                    + "Sources' c:_0='classpath:junit-platform.properties' c:_1='http://localhost:1/a'/>")
            .getBean(Sources.class);
    assertThat(files.onClassPath())
        .isEqualTo(new org.springframework.core.io.ClassPathResource("junit-platform.properties"));
    assertThatThrownBy(() -> files.remote().getInputStream())
        .hasMessageContaining("a remote address given as text is not read");
  }

  public static class Aware implements org.springframework.context.ApplicationContextAware {
    @Override
    public void setApplicationContext(org.springframework.context.ApplicationContext context) {}
  }

  public static class Processor
      implements org.springframework.beans.factory.config.BeanPostProcessor {}

  @Test
  void aCallbackThatCannotBeServedIsAnErrorOrAWarning() {
    String aware = "<bean id='x' class='" + HERE + "Aware'/>";
    assertThat(failure(() -> context(aware)))
        .hasMessageContaining(
            "implements Spring's ApplicationContextAware, which only Spring can serve [spring-callback]");
    assertThat(failure(() -> factory("<bean class='" + HERE + "Processor' lazy-init='true'/>")))
        .hasMessageContaining("Spring's BeanPostProcessor");
    Beans.withProperty(
        "beanpole.springCallbacks",
        "warn",
        () ->
            assertThat(Beans.warnings(() -> context(aware)))
                .singleElement()
                .asString()
                .contains("warning: bean 'x'"));
  }

  @Test
  void aLazyFactoryBeanThatStartsByItselfIsStarted() {
    try (var context =
        context("<bean id='all' class='" + Everything.class.getName() + "' lazy-init='true'/>")) {
      assertThat(context.getBeanFactory().containsSingleton("all")).isTrue();
      assertThat(context.getBean("&all", Everything.class).calls).contains("start");
    }
  }
}

package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.context.SmartLifecycle;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Journal;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bean reaches by any way starts before it, and is stopped and destroyed after it. */
class DependencyOrderTest {
  public static class Service implements SmartLifecycle, AutoCloseable {
    private final Journal journal;
    private final String name;
    private boolean running;

    public Service(Journal journal, String name) {
      this.journal = journal;
      this.name = name;
    }

    public void setUses(Object other) {}

    @Override
    public void start() {
      running = true;
      journal.record("start " + name);
    }

    @Override
    public void stop() {
      running = false;
      journal.record("stop " + name);
    }

    @Override
    public boolean isRunning() {
      return running;
    }

    @Override
    public int getPhase() {
      return name.equals("client") ? 1 : 2;
    }

    @Override
    public void close() {
      journal.record("close " + name);
    }
  }

  private static final String SERVER =
      "<bean id='journal' class='@Journal'/><bean id='server' class='"
          + Service.class.getName()
          + "' c:journal-ref='journal' c:name='server'/>";

  private static void assertOrder(GenericApplicationContext context) {
    Journal journal = context.getBean(Journal.class);
    context.stop();
    context.getDefaultListableBeanFactory().destroySingleton("server");
    assertThat(journal.events)
        .containsExactly(
            "start server",
            "start client",
            "stop client",
            "stop server",
            "close client",
            "close server");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<ref bean='plain'/>",
        "<ref bean='fresh'/>",
        "<ref bean='nesting'/>",
        "<bean class='@Box' c:_-ref='server'/>",
        "<bean class='@Box' scope='prototype' c:_-ref='server'/>",
        "<util:list><ref bean='fresh'/></util:list>"
      })
  void throughOtherBeans(String way) {
    assertOrder(
        context(
            "<bean id='client' class='"
                + Service.class.getName()
                + "' c:journal-ref='journal' c:name='client'><property name='uses'>"
                + way
                + "</property></bean>"
                + SERVER
                + """
        <bean id='plain' class='@Box' c:_-ref='server'/>
        <bean id='fresh' class='@Box' scope='prototype' c:_-ref='server'/>
        <bean id='nesting' class='@Box' scope='prototype'><constructor-arg><bean class='@Box' c:_-ref='server'/></constructor-arg></bean>"""));
  }

  static Stream<Consumer<BeanFactory>> lookUps() {
    return Stream.of(
        factory -> factory.getBean("server"),
        factory -> factory.getBean(Box.class),
        factory -> factory.getBeanProvider(Box.class).getObject());
  }

  @ParameterizedTest
  @MethodSource("lookUps")
  void throughASupplier(Consumer<BeanFactory> lookUp) {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    context.load(xml(SERVER + "<bean class='@Box' c:_-ref='server'/>"));
    context.registerBean(
        "client",
        Service.class,
        () -> {
          lookUp.accept(context);
          return new Service(context.getBean(Journal.class), "client");
        });
    context.refresh();
    assertOrder(context);
  }

  public static class Settings {
    final Object origin;

    public Settings() {
      origin = "fresh";
    }

    public Settings(Settings template) {
      origin = template;
    }
  }

  public record Link(Optional<Link> next) {}

  @Test
  void aBeanIsNoCandidateForItsOwnConstructor() {
    BeanFactory factory =
        load(
            "<beans default-autowire='constructor'><bean class='"
                + Settings.class.getName()
                + "'/><bean class='"
                + Link.class.getName()
                + "'/></beans>");
    assertThat(factory.getBean(Settings.class).origin).isEqualTo("fresh");
    assertThat(factory.getBean(Link.class).next).isEmpty();
  }
}

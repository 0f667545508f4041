package dev.beanpole.context;

import static dev.beanpole.testing.Beans.context;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class EventsAndMessagesTest {
  public static class Audit implements ApplicationListener<ApplicationContextEvent> {
    final List<String> heard = new CopyOnWriteArrayList<>();

    @Override
    public void onApplicationEvent(ApplicationContextEvent event) {
      heard.add(event.getClass().getSimpleName());
    }
  }

  /** Runs nothing until it is told to. */
  public static class Later implements Executor {
    final List<Runnable> tasks = new ArrayList<>();
    boolean refuses;

    @Override
    public void execute(Runnable task) {
      if (refuses) throw new RejectedExecutionException();
      tasks.add(task);
    }
  }

  @Test
  void aDeclaredMulticasterCallsListenersThroughItsExecutor() {
    GenericXmlApplicationContext context =
        context(
            "<bean id='later' class='"
                + Later.class.getName()
                + "'/><bean class='"
                + Audit.class.getName()
                + "' lazy-init='true'/>"
                + "<bean id='applicationEventMulticaster' class='org.springframework.context.event.SimpleApplicationEventMulticaster' p:taskExecutor-ref='later'/>");
    Audit audit = context.getBean(Audit.class);
    assertThat(audit.heard).isEmpty();
    context.getBean(Later.class).tasks.forEach(Runnable::run);
    context.getBean(Later.class).refuses = true;
    context.destroy();
    assertThat(audit.heard).containsExactly("ContextRefreshedEvent", "ContextClosedEvent");
  }

  @Test
  void theStandardMulticasterIsABeanThatKnowsTheListeners() {
    GenericXmlApplicationContext context =
        context("<bean id='audit' class='" + Audit.class.getName() + "'/>");
    ApplicationEventMulticaster multicaster = context.getBean(ApplicationEventMulticaster.class);
    Audit audit = context.getBean(Audit.class);
    multicaster.multicastEvent(new ContextStartedEvent(context));
    multicaster.removeAllListeners();
    context.close();
    assertThat(audit.heard).containsExactly("ContextRefreshedEvent", "ContextStartedEvent");
  }

  @Test
  void anErrorHandlerLetsTheOtherListenersRun() {
    List<String> calls = new ArrayList<>();
    SimpleApplicationEventMulticaster multicaster = new SimpleApplicationEventMulticaster();
    multicaster.setErrorHandler(thrown -> calls.add(thrown.getMessage()));
    multicaster.addApplicationListener(
        event -> {
          throw new IllegalStateException("first");
        });
    multicaster.addApplicationListener(event -> calls.add("second"));
    multicaster.multicastEvent(new PayloadApplicationEvent<>(this, ""));
    assertThat(calls).containsExactly("first", "second");
  }

  @Test
  void aStaticContextResolvesCodesArgumentsAndDefaults() {
    StaticApplicationContext context = new StaticApplicationContext();
    context.registerPrototype("pool", Pool.class, new MutablePropertyValues().add("url", "u"));
    context.addMessage("missing", Locale.UK, "{0} is missing");
    context.addMessage("age", Locale.UK, "Age");
    assertThat(context.getBean("pool", Pool.class).url).isEqualTo("u");
    context.refresh();
    Object[] field = {new DefaultMessageSourceResolvable("age")};
    MessageSourceAccessor messages = new MessageSourceAccessor(context, Locale.UK);
    assertThat(
            messages.getMessage(
                new DefaultMessageSourceResolvable(new String[] {"missing.age", "missing"}, field)))
        .isEqualTo("Age is missing");
    assertThat(messages.getMessage(new DefaultMessageSourceResolvable(null, field, "no {0}")))
        .isEqualTo("no Age");
    assertThat(context.getMessage(null, field, "{0}?", Locale.UK)).isEqualTo("Age?");
    assertThatThrownBy(
            () -> messages.getMessage(new DefaultMessageSourceResolvable("age"), Locale.US))
        .isInstanceOf(NoSuchMessageException.class);
    context.getStaticMessageSource().setUseCodeAsDefaultMessage(true);
    assertThat(
            messages.getMessage(
                new DefaultMessageSourceResolvable(new String[] {"unknown", "age"})))
        .isEqualTo("Age");
  }
}

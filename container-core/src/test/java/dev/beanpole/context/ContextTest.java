package dev.beanpole.context;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.env.Environment;
import dev.beanpole.error.ApplicationContextException;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.factory.BeanDefinitionRegistryPostProcessor;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import dev.beanpole.xml.FileSystemXmlApplicationContext;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContextTest {
  private static final String HERE = ContextTest.class.getName() + "$";

  @TempDir Path folder;

  private final Journal journal = new Journal();

  private GenericXmlApplicationContext unrefreshed(String elements) {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    context.getBeanFactory().registerSingleton("journal", journal);
    context.load(xml(elements));
    return context;
  }

  private GenericXmlApplicationContext refreshed(String elements) {
    GenericXmlApplicationContext context = unrefreshed(elements);
    context.refresh();
    return context;
  }

  static class Motor implements SmartLifecycle {
    private final Journal journal;
    private final String name;
    private final int phase;
    private boolean running;

    Motor(Journal journal, String name, int phase) {
      this.journal = journal;
      this.name = name;
      this.phase = phase;
    }

    @Override
    public void start() {
      journal.record("+" + name);
      running = true;
    }

    @Override
    public void stop() {
      running = false;
      journal.record("-" + name);
    }

    @Override
    public void stop(Runnable done) {
      stop();
      if (!name.equals("stuck")) done.run();
    }

    @Override
    public boolean isRunning() {
      return running;
    }

    @Override
    public int getPhase() {
      return phase;
    }
  }

  private static String motor(String name, int phase, String attributes) {
    return "<bean id='"
        + name
        + "' class='"
        + HERE
        + "Motor' c:_0-ref='journal' c:_1='"
        + name
        + "' c:_2='"
        + phase
        + "' "
        + attributes
        + "/>\n";
  }

  @Test
  void phasesRiseAndFallAndDependenciesOutrankThem() {
    refreshed(
            motor("late", 9, "")
                + motor("early", -1, "lazy-init='true'")
                + motor("client", 1, "depends-on='server'")
                + motor("server", 2, ""))
        .close();
    assertThat(journal.events)
        .containsExactly(
            "+early", "+server", "+client", "+late", "-late", "-client", "-server", "-early");
  }

  @Test
  void aBeanThatNeverReportsItsStopIsWaitedForOnlySoLong() {
    GenericXmlApplicationContext context = refreshed(motor("stuck", 1, "") + motor("other", 0, ""));
    context.setTimeoutPerShutdownPhase(10);
    assertThat(Beans.warnings(context::close)).containsExactly("'stuck' did not stop within 10 ms");
    assertThat(journal.events).endsWith("-other");
  }

  @Test
  void aFailedRefreshStopsAndDestroysWhatItMade() {
    journal.hook =
        event -> {
          if (event.equals("+second")) throw new IllegalStateException("jammed");
        };
    GenericXmlApplicationContext context =
        unrefreshed(
            Part.singleton("a", List.of(), null) + motor("first", 1, "") + motor("second", 2, ""));
    assertThat(failure(context::refresh))
        .isInstanceOf(ApplicationContextException.class)
        .hasMessageStartingWith(
            "beans.xml:4:1: error: bean 'second': start() threw java.lang.IllegalStateException: jammed");
    assertThat(journal.events).containsExactly("new a", "start a", "+first", "-first", "stop a");
    assertThatThrownBy(() -> context.getBean("a"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("the context failed to refresh");
  }

  record Ear(Journal journal, int getOrder)
      implements ApplicationListener<PayloadApplicationEvent<String>>, Ordered {
    @Override
    public void onApplicationEvent(PayloadApplicationEvent<String> event) {
      journal.record(getOrder + event.getPayload());
    }
  }

  private static String ear(int order, String attributes) {
    return "<bean class='"
        + HERE
        + "Ear' c:_0-ref='journal' c:_1='"
        + order
        + "' "
        + attributes
        + "/>";
  }

  @Test
  void eventsReachListenersByTypeInOrderAndThenTheParent() {
    GenericXmlApplicationContext child =
        unrefreshed(
            ear(3, "")
                + ear(1, "lazy-init='true'")
                + "<bean class='@Box'><constructor-arg>"
                + ear(2, "")
                + "</constructor-arg></bean>");
    child.setParent(refreshed(ear(0, "")));
    child.addApplicationListener((ContextClosedEvent event) -> journal.record("closed"));
    child.refresh();
    child.publishEvent(42);
    child.publishEvent("x");
    child.close();
    child.close();
    assertThat(journal.events).containsExactly("1x", "2x", "3x", "0x", "closed");
  }

  record Nosy(Journal journal)
      implements BeanFactoryAware,
          EnvironmentAware,
          EmbeddedValueResolverAware,
          ResourceLoaderAware,
          ApplicationEventPublisherAware,
          MessageSourceAware,
          ApplicationContextAware {
    @Override
    public void setBeanFactory(BeanFactory factory) {
      journal.record("factory");
    }

    @Override
    public void setEnvironment(Environment environment) {
      journal.record("environment");
    }

    @Override
    public void setEmbeddedValueResolver(StringValueResolver resolver) {
      journal.record(resolver.resolveStringValue("${none:re}#{'solver'}"));
    }

    @Override
    public void setResourceLoader(ResourceLoader loader) {
      journal.record("loader");
    }

    @Override
    public void setApplicationEventPublisher(ApplicationEventPublisher publisher) {
      journal.record("publisher");
    }

    @Override
    public void setMessageSource(MessageSource messages) {
      journal.record("messages");
    }

    @Override
    public void setApplicationContext(ApplicationContext context) {
      journal.record("context");
    }
  }

  @Test
  void awareCallbacksRunInOrderAndAreNotAutowiredAsWell() {
    refreshed("<bean class='" + HERE + "Nosy' c:_0-ref='journal' autowire='byType'/>");
    assertThat(journal.events)
        .containsExactly(
            "factory", "environment", "resolver", "loader", "publisher", "messages", "context");
  }

  @Test
  void aSecondRefreshRereadsTheFileUnlessItIsBroken() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("beans.xml"),
            "<beans><bean id='a' class='java.lang.String'><constructor-arg value='one'/></bean></beans>");
    try (var context = new FileSystemXmlApplicationContext("file:" + file)) {
      Files.writeString(file, Files.readString(file).replace("one", "two"));
      context.refresh();
      Files.writeString(file, "<beans><oops/></beans>");
      assertThat(failure(context::refresh)).isInstanceOf(BeanDefinitionStoreException.class);
      assertThat(context.getBean("a")).isEqualTo("two");
    }
  }

  @Test
  void profileExpressionsSelectSections() {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    context.getEnvironment().setActiveProfiles("a", "b");
    context.load(
        xml(
            Stream.of("a &amp; b", "a &amp; !b", "x, a", "x b", "!(x | y)", "default")
                .map(
                    profile ->
                        "<beans profile='"
                            + profile
                            + "'><bean id='"
                            + profile
                            + "' class='java.util.Date'/></beans>")
                .collect(Collectors.joining())));
    assertThat(context.getBeanDefinitionNames())
        .containsExactly("a & b", "x, a", "x b", "!(x | y)");
  }

  @Test
  void messagesComeByLocaleFromFilesThatMayChange() throws IOException {
    Files.writeString(folder.resolve("texts.properties"), "owes={0} owes {1}\nopen=We're open");
    Files.writeString(folder.resolve("texts_de.properties"), "owes={0} schuldet {1}");
    GenericApplicationContext child =
        new GenericApplicationContext(
            context(
                "<bean id='messageSource' class='org.springframework.context.support.ReloadableResourceBundleMessageSource' p:basename='file:"
                    + folder
                    + "/texts' p:cacheSeconds='0' p:fallbackToSystemLocale='false'/>"));
    child.refresh();
    assertThat(child.getMessage("owes", new Object[] {"Mia", 1200}, Locale.GERMANY))
        .isEqualTo("Mia schuldet 1.200");
    assertThat(child.getMessage("open", null, Locale.GERMANY)).isEqualTo("We're open");
    Files.writeString(folder.resolve("texts.properties"), "");
    assertThatThrownBy(() -> child.getMessage("open", null, Locale.US))
        .isInstanceOf(NoSuchMessageException.class);
  }

  @Test
  void resourceBundlesComeFromTheClassPath() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("app")).resolve("texts_fr.properties"), "hi=Salut");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
      messages.setBundleClassLoader(loader);
      messages.setBasename("app.texts");
      messages.setUseCodeAsDefaultMessage(true);
      assertThat(
              List.of(
                  messages.getMessage("hi", null, Locale.CANADA_FRENCH),
                  messages.getMessage("bye", null, Locale.FRENCH)))
          .containsExactly("Salut", "bye");
    }
  }

  /** A program whose second bean, a listener, exits while it is being made. */
  public static class Exiting implements ApplicationListener<ApplicationEvent> {
    public Exiting() {
      System.exit(3);
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {}

    public static void main(String[] args) {
      GenericApplicationContext context = new GenericApplicationContext();
      context.registerBean(
          "first", AutoCloseable.class, () -> () -> System.out.println("destroyed"));
      context.registerBean(Exiting.class);
      context.setTimeoutPerShutdownPhase(600_000);
      context.registerShutdownHook();
      context.refresh();
    }
  }

  @Test
  void theShutdownHookDoesNotHangWhenABeanExitsDuringStartUp() throws Exception {
    Path output = folder.resolve("output.txt");
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Exiting.class.getName())
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(program.waitFor(120, TimeUnit.SECONDS)).isTrue();
      assertThat(List.of(program.exitValue(), Files.readString(output).strip()))
          .containsExactly(3, "destroyed");
    } finally {
      program.destroyForcibly();
    }
  }

  @Test
  void registryProcessorsThatAnotherAddsAreSorted() {
    List<Integer> ran = new ArrayList<>();
    record Late(List<Integer> ran, int getOrder)
        implements BeanDefinitionRegistryPostProcessor, Ordered {
      @Override
      public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        ran.add(getOrder);
      }
    }
    GenericApplicationContext context = new GenericApplicationContext();
    context.registerBean(
        "first",
        BeanDefinitionRegistryPostProcessor.class,
        () ->
            registry -> {
              for (int order : List.of(2, 1))
                registry.registerBeanDefinition(
                    "late" + order, new RootBeanDefinition(Late.class, () -> new Late(ran, order)));
            });
    context.refresh();
    assertThat(ran).containsExactly(1, 2);
  }
}

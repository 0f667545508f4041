package dev.beanpole.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.io.Resource;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContextLoaderTest {
  private static final String DATE = "<bean id='date' class='java.util.Date'/>";
  @TempDir Path folder;

  public static class Own extends XmlWebApplicationContext {}

  public static class Unmakeable extends XmlWebApplicationContext {
    public Unmakeable(int needed) {}
  }

  public static class Aware implements ServletContextAware {
    ServletContext servlets;

    @Override
    public void setServletContext(ServletContext servlets) {
      this.servlets = servlets;
    }
  }

  @Test
  void theRootContextIsKnownFromItsStartToItsEnd() throws IOException {
    ServletContext servlets =
        Mocks.application(
            folder,
            "<bean class='@ContextLoaderTest$Aware' autowire='byType'/>",
            "contextId=root",
            "contextClass= " + Own.class.getName());
    ContextLoader loader =
        new ContextLoader() {
          @Override
          protected void customizeContext(
              ServletContext given, ConfigurableWebApplicationContext context) {
            context.getEnvironment().setActiveProfiles("customised");
          }
        };
    assertThat(ContextLoader.getCurrentWebApplicationContext()).isNull();
    var context = (Own) loader.initWebApplicationContext(servlets);
    assertThat(context.getId()).isEqualTo("root");
    assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("customised");
    assertThat(context.getBean(Aware.class).servlets)
        .isSameAs(servlets)
        .isSameAs(context.getServletContext());
    assertThat(ContextLoader.getCurrentWebApplicationContext())
        .isSameAs(context)
        .isSameAs(WebApplicationContextUtils.findWebApplicationContext(servlets));
    assertThatThrownBy(() -> new ContextLoader().initWebApplicationContext(servlets))
        .hasMessageContaining("has a root context already");
    assertThat(context.isActive()).isTrue();

    loader.closeWebApplicationContext(servlets);
    loader.closeWebApplicationContext(servlets);
    assertThat(context.isActive()).isFalse();
    assertThat(ContextLoader.getCurrentWebApplicationContext()).isNull();
    assertThat(Collections.list(servlets.getAttributeNames())).isEmpty();
    assertThatThrownBy(() -> WebApplicationContextUtils.getRequiredWebApplicationContext(servlets))
        .hasMessageContaining("no root context");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      contextClass=no.Such|no.Such is not on the class path
      contextClass=java.util.Date|is not a ConfigurableWebApplicationContext
      contextClass=dev.beanpole.web.ContextLoaderTest$Unmakeable|cannot be made
      contextInitializerClasses=a.B|contextInitializerClasses is not supported
      contextConfigLocation=/WEB-INF/applicationContext.xml, /WEB-INF/lost.xml|/WEB-INF/lost.xml
      """)
  void aFailureIsKeptForWhoeverAsksForTheContext(String parameter, String says) throws IOException {
    ServletContext servlets = Mocks.application(folder, DATE, parameter);
    Throwable thrown =
        catchThrowable(() -> new ContextLoader().initWebApplicationContext(servlets));
    assertThat(thrown).hasMessageContaining(says);
    assertThatThrownBy(() -> WebApplicationContextUtils.getWebApplicationContext(servlets))
        .isSameAs(thrown);
    assertThat(ContextLoader.getCurrentWebApplicationContext()).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGivenContextIsRefreshedOnlyOnce(boolean active) throws IOException {
    ServletContext servlets = Mocks.application(folder, DATE);
    var context = new XmlWebApplicationContext();
    context.setServletContext(servlets);
    if (active) context.refresh();
    Object before = active ? context.getBean("date") : null;
    var listener = new ContextLoaderListener(context);
    listener.contextInitialized(new ServletContextEvent(servlets));
    assertThat(context.getBean("date") == before).isEqualTo(active);
    listener.contextDestroyed(new ServletContextEvent(servlets));
    assertThat(context.isActive()).isFalse();
  }

  @Test
  void aServletsContextHasItsOwnFileAndItsParametersWin() throws IOException {
    ServletContext servlets = Mocks.application(folder, DATE, "town=Ghent", "java.version=ours");
    Files.move(
        folder.resolve("app/WEB-INF/applicationContext.xml"),
        folder.resolve("app/WEB-INF/pages-servlet.xml"));
    ServletConfig config =
        Mocks.withParameters(
            ServletConfig.class, Map.of("getServletContext", servlets), "town=Bruges");
    try (ConfigurableWebApplicationContext context = new XmlWebApplicationContext()) {
      assertThatThrownBy(() -> context.getResource("a"))
          .hasMessageContaining("no servlet context yet");
      context.setServletConfig(config);
      context.setNamespace("pages-servlet");
      context.setConfigLocation(null);
      context.refresh();
      assertThat(context.getNamespace()).isEqualTo("pages-servlet");
      assertThat(context.getConfigLocations()).containsExactly("/WEB-INF/pages-servlet.xml");
      assertThat(context.getBean("servletConfig"))
          .isSameAs(config)
          .isSameAs(context.getServletConfig());
      assertThat(context.getBean("contextParameters"))
          .isEqualTo(Map.of("town", "Bruges", "java.version", "ours"));
      assertThat(context.getEnvironment().resolvePlaceholders("${town} ${java.version}"))
          .isEqualTo("Bruges ours");
      assertThat(context.containsBean("date")).isTrue();
    }
  }

  @Test
  void withoutARootTheOneOtherContextIsFound() throws IOException {
    ServletContext servlets = Mocks.application(folder, DATE);
    assertThat(WebApplicationContextUtils.findWebApplicationContext(servlets)).isNull();
    var context = new XmlWebApplicationContext();
    servlets.setAttribute("one", context);
    servlets.setAttribute("text", "");
    assertThat(WebApplicationContextUtils.findWebApplicationContext(servlets)).isSameAs(context);
    servlets.setAttribute("two", new XmlWebApplicationContext());
    assertThatThrownBy(() -> WebApplicationContextUtils.findWebApplicationContext(servlets))
        .hasMessageContaining("and 2 others");
    assertThatThrownBy(() -> WebApplicationContextUtils.getWebApplicationContext(servlets, "text"))
        .hasMessageContaining("is a java.lang.String");
  }

  @Test
  void aResourceIsAFileOfTheApplication() throws IOException {
    ServletContext servlets = Mocks.application(folder, DATE);
    Path file = folder.resolve("app/WEB-INF/web.xml");
    var resource = new ServletContextResource(servlets, " WEB-INF/a/../web.xml");
    assertThat(
            List.of(
                resource.getPath(),
                resource.getFilename(),
                resource.getFile(),
                resource.lastModified(),
                resource.isReadable(),
                resource.getServletContext()))
        .containsExactly(
            "/WEB-INF/web.xml",
            "web.xml",
            file.toFile(),
            file.toFile().lastModified(),
            true,
            servlets);
    assertThat(resource)
        .isEqualTo(resource.createRelative("web.xml"))
        .hasSameHashCodeAs(resource.createRelative("web.xml"))
        .isNotEqualTo(
            new ServletContextResource(Mocks.application(folder, DATE), resource.getPath()));
    for (String path : List.of("lost.xml", "../../app/WEB-INF/web.xml")) {
      Resource none = resource.createRelative(path);
      assertThat(List.of(none.exists(), none.isReadable(), none.isFile())).containsOnly(false);
      assertThatThrownBy(none::getURL).isInstanceOf(FileNotFoundException.class);
    }
    assertThatThrownBy(resource.createRelative("../../a")::getFile)
        .hasMessageContaining("outside the application");
  }
}

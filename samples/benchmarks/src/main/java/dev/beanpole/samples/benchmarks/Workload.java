package dev.beanpole.samples.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/** Writes the classes and the bean files that all sides run. */
final class Workload {
  static final List<String> SHAPES =
      List.of(
          "plain",
          "aliased",
          "unnamed",
          "autowired",
          "chained",
          "factories",
          "primary",
          "qualified");

  private static final int CLASSES = 100;
  private static final int SERVICES = 500;

  // A bean's hash code covers its class, its values, and which bean it refers to.
  private static final String BEAN =
      """
      package generated;
      public class Bean# implements java.util.function.Supplier<String> {
        private final String name;
        private int size;
        private String url;
        private java.util.function.Supplier<String> next;
        private java.util.List<String> tags;
        public Bean#(String name) { this.name = name; }
        public void setSize(int size) { this.size = size; }
        public void setUrl(String url) { this.url = url; }
        public void setNext(java.util.function.Supplier<String> next) { this.next = next; }
        public void setTags(java.util.List<String> tags) { this.tags = tags; }
        public String get() { return name; }
        public int hashCode() { return java.util.Objects.hash(#, name, size, url, next == null ? null : next.get(), tags); }
      }
      """;
  private static final String SERVICE =
      "package generated; public class Service# { public int hashCode() { return #; } }";
  private static final String CLIENT =
      """
      package generated;
      public class Client# {
        private Service# service;
        public void setService(Service# service) { this.service = service; }
        public int hashCode() { return service.hashCode() + 1; }
      }
      """;

  private static final String PICKER =
      """
      package generated;
      public class Picker# {
        @jakarta.inject.Inject @jakarta.inject.Named("mark#") Bean0 picked;
        public int hashCode() { return picked.hashCode(); }
      }
      """;

  private static final String PART =
      """
      package %s;
      @%s.Component
      public class Part# {
        @%s.Autowired Part%d other;
        public int hashCode() { return # + other.getClass().getSimpleName().hashCode(); }
      }
      """;
  private static final String ASPECT =
      """
      <bean id="aspect.audit" class="java.util.concurrent.atomic.AtomicInteger"/>
      <aop:config proxy-target-class="true">
        <aop:aspect ref="aspect.audit">
          <aop:before method="incrementAndGet" pointcut="execution(* generated.Bean1*.get())"/>
        </aop:aspect>
      </aop:config>
      <bean id="aspect.caller" class="java.lang.String"><constructor-arg value="#{bean1.get()}"/></bean>
      """;

  private final Path folder;

  Workload(Path folder) {
    this.folder = folder;
  }

  void write() throws IOException {
    for (String side : List.of("beanpole", "spring")) {
      Files.createDirectories(folder.resolve("sources/" + side));
      file("scan-" + side, "<context:component-scan base-package='scanned." + side + "'/>");
    }
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    for (int i = 0; i < SERVICES; i++) {
      if (i < CLASSES) javac.add(source("Bean", BEAN, i));
      Collections.addAll(
          javac,
          source("Service", SERVICE, i),
          source("Client", CLIENT, i),
          source("Picker", PICKER, i),
          source(
              "beanpole/Part",
              PART.formatted(
                  "scanned.beanpole",
                  "dev.beanpole.annotation",
                  "dev.beanpole.annotation",
                  i == 0 ? 1 : i / 2),
              i),
          source(
              "spring/Part",
              PART.formatted(
                  "scanned.spring",
                  "org.springframework.stereotype",
                  "org.springframework.beans.factory.annotation",
                  i == 0 ? 1 : i / 2),
              i));
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new))
        != 0) throw new IOException("the workload does not compile");
    Files.writeString(
        folder.resolve("app.properties"),
        repeat(CLASSES, i -> "url." + i + "=jdbc:example:" + i + "\n"));
    for (int count : List.of(10, 1_000, 10_000)) file("start-" + count, startUp(count));

    file("aspect", startUp(1_000) + ASPECT);
    file("scoped", Calls.SCOPED);
    file("waiting", Waiting.BEANS);
    for (String shape : Shapes.NAMES) {
      for (String side : List.of("beanpole", "spring"))
        file(shape + "-" + side, Shapes.of(shape, side));
    }
    file("lookup", startUp(1_000) + Order.BEANS);
    file("autowired-5000", repeat(5_000, i -> shaped("autowired", i)));
    for (String shape : SHAPES) {
      for (int count : List.of(2_000, 20_000))
        file(shape + "-" + count, repeat(count, i -> shaped(shape, i)));
    }
    pack();
  }

  /** Puts the workload and these programs into one jar beside the folder. */
  private void pack() throws IOException {
    String programs = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
    Files.deleteIfExists(Path.of(folder + ".jar"));
    if (java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "cf",
                folder + ".jar",
                "-C",
                folder.toString(),
                ".",
                "-C",
                programs,
                "dev")
        != 0) throw new IOException("the workload cannot be packed");
  }

  private static String startUp(int count) {
    return """
        <bean id="configurer" class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer">
          <property name="location" value="classpath:app.properties"/>
        </bean>
        """
        + repeat(
            count,
            i ->
                """
        <bean id="bean%1$d" class="generated.Bean%2$d">
          <constructor-arg value="name%1$d"/>
          <property name="size" value="%1$d"/>
          <property name="url" value="${url.%2$d}"/>
          <property name="next" ref="bean%3$d"/>
          <property name="tags"><list><value>red</value><value>tag%1$d</value></list></property>
        </bean>
        """
                    .formatted(i, i % CLASSES, i / 2));
  }

  private static String shaped(String shape, int i) {
    if (shape.equals("factories")) return amongFactories(i);
    if (shape.equals("qualified")) return amongQualified(i);
    if (shape.equals("primary"))
      return "<bean id='bean%d' class='generated.%s0' primary='%s' autowire='byType'/>\n"
          .formatted(i, i % 2 == 0 ? "Service" : "Client", i == 0);
    if (shape.equals("autowired"))
      return "<bean id='bean%d' class='generated.%s%d' autowire='byType'/>\n"
          .formatted(i, i < SERVICES ? "Service" : "Client", i % SERVICES);
    String names =
        shape.equals("unnamed")
            ? ""
            : " id='bean" + i + "'" + (shape.equals("aliased") ? " name='alias" + i + "'" : "");
    String next =
        shape.equals("chained") && i > 0 ? "<property name='next' ref='bean" + (i - 1) + "'/>" : "";
    return "<bean%s class='generated.Bean%d'><constructor-arg value='name%d'/>%s</bean>\n"
        .formatted(names, shape.equals("unnamed") ? 0 : i % CLASSES, i, next);
  }

  /** Every other bean is a factory bean, which a query by type cannot rule out by its class. */
  private static String amongFactories(int i) {
    if (i < 10 || i % 2 == 0)
      return "<bean id='bean%d' class='generated.%s%d' autowire='byType'/>\n"
          .formatted(i, i < 10 ? "Service" : "Client", i % 10);
    return """
        <bean id='bean%1$d' class='org.springframework.beans.factory.config.ListFactoryBean'>
          <property name='sourceList'><list><value>item%1$d</value></list></property>
        </bean>
        """
        .formatted(i);
  }

  /** Every other bean is of one class, and the others each pick one of those by its qualifier. */
  private static String amongQualified(int i) {
    if (i % 2 == 1)
      return "<bean id='bean%d' class='generated.Picker%d'/>\n".formatted(i, i / 2 % SERVICES);
    return (i == 0 ? "<context:annotation-config/>" : "")
        + """
        <bean id='bean%1$d' class='generated.Bean0'>
          <constructor-arg value='name%1$d'/><qualifier type='jakarta.inject.Named' value='mark%2$d'/>
        </bean>
        """
            .formatted(i, i / 2);
  }

  private String source(String stem, String template, int number) throws IOException {
    return Files.writeString(
            folder.resolve("sources/" + stem + number + ".java"),
            template.replace("#", Integer.toString(number)))
        .toString();
  }

  /** Declares only the namespaces that the beans use, since Spring loads the schema of each. */
  private void file(String name, String beans) throws IOException {
    String base = "www.springframework.org/schema/";
    StringBuilder prefixes = new StringBuilder();
    StringBuilder schemas = new StringBuilder();
    for (String prefix : List.of("beans", "util", "context", "aop")) {
      if (!prefix.equals("beans") && !beans.contains("<" + prefix + ":")) continue;
      prefixes.append(
          " xmlns%s='http://%s%s'"
              .formatted(prefix.equals("beans") ? "" : ":" + prefix, base, prefix));
      schemas.append(" http://%1$s%2$s https://%1$s%2$s/spring-%2$s.xsd".formatted(base, prefix));
    }
    Files.writeString(
        folder.resolve(name + ".xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <beans%s xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="%s">
        %s</beans>
        """
            .formatted(prefixes, schemas.toString().strip(), beans));
  }

  private static String repeat(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }
}

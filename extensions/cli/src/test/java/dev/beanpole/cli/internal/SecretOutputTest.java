package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.io.FileSystemResource;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Plants secrets, breaks the file at random, and searches all that comes out. */
class SecretOutputTest {
  private static final String BEANS =
      """
      <context:property-placeholder location="PROPERTIES"/>
      <util:properties id="settings" location="PROPERTIES"/>
      <util:properties id="inline"><prop key="api.secret">Zq7inline1</prop></util:properties>
      <bean id="dbPassword" class="java.lang.String"><constructor-arg value="Zq7string2"/></bean>
      <bean id="a" class="@Pool" p:password="Zq7plain3" p:url="jdbc:db://host/x?user=u&amp;password=Zq7query4"/>
      <bean id="b" class="@Pool">
        <property name="password" value="${db.${part}}"/>
        <property name="url" value="${db.url}"/>
      </bean>
      <bean id="c" class="@Pool" p:password-ref="dbPassword" p:url="#{settings['db.password']}"/>
      <bean id="d" class="@Pool" p:url="#{inline['api.secret'] + a.password}" p:password="${alias}"/>
      <bean id="e" class="@Box" c:_0="Server=h;Pwd={Zq7;odbc5};Database=d"/>""";

  private static final List<List<String>> FAULTS =
      List.of(
          List.of("p:url", "p:maximumPoolSize"),
          List.of("p:url=\"", "p:url=\"bad"),
          List.of("\"url\"", "\"ports\""),
          List.of("\"url\"", "\"backup\""),
          List.of("value=\"$", "ref=\"$"),
          List.of("value=\"${db.url", "value=\"bad${db.url"),
          List.of("p:url", "p:backup-ref"),
          List.of("p:url", "depends-on"),
          List.of("p:url", "scope"),
          List.of("p:url", "init-method"),
          List.of("@Box", "java.lang.Integer"),
          List.of("@Box", "java.net.URI"),
          List.of("@Box", "java.io.FileReader"),
          List.of("@Pool", "@Nope"),
          List.of("p:password-ref", "p:pinToken-ref"),
          List.of("p:password", "p:pinToken"),
          List.of("/>", ">"),
          List.of("</", "<"),
          List.of("<bean ", "<bean oops='' "),
          List.of("}", ""),
          List.of("&amp;", "&"),
          List.of("]", "].nope"),
          List.of("#{", "#{T(Long).valueOf('') + "));

  @Property(seed = "1", tries = 120)
  void noCommandAndNoExceptionShowsOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String broken = BEANS;
    for (int i = random.nextInt(3); i > 0; i--) {
      List<String> fault = FAULTS.get(random.nextInt(FAULTS.size()));
      int at = broken.indexOf(fault.get(0), random.nextInt(broken.length()));
      if (at < 0) at = broken.indexOf(fault.get(0));
      if (at >= 0)
        broken =
            broken.substring(0, at) + fault.get(1) + broken.substring(at + fault.get(0).length());
    }
    Path properties =
        Files.writeString(
            Files.createTempFile("app", ".properties"),
            "part=password\ndb.password=Zq7file6\nalias=${db.password}\ndb.url=amqp://guest:Zq7p@ss7@host/\n");
    Path file =
        Outcome.write(
            Files.createTempFile("beans", ".xml"),
            broken.replace("PROPERTIES", properties.toUri().toString()));
    try {
      List<Object> shown = new ArrayList<>();
      shown.add(
          Beans.warnings(
              () -> {
                Throwable thrown =
                    catchThrowable(
                        () ->
                            new GenericXmlApplicationContext(new FileSystemResource(file)).close());
                if (thrown == null) return;
                shown.add(Beans.printed(thrown));
                shown.add(Outcome.of("run", file));
              }));
      shown.add(Outcome.of("check", "--verbose", file));
      shown.add(Outcome.of("check", "--format", "json", file));
      shown.add(Outcome.of("graph", file));
      shown.add(Outcome.of("flatten", "--resolve", file));
      assertThat(shown.toString()).as(broken).doesNotContain("Zq7", "odbc5", "ss7");
    } finally {
      Files.delete(file);
      Files.delete(properties);
    }
  }
}

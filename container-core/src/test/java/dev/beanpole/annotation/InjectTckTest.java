package dev.beanpole.annotation;

import static dev.beanpole.testing.Beans.context;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import java.util.Collections;
import java.util.List;
import junit.framework.TestResult;
import org.atinject.tck.Tck;
import org.atinject.tck.auto.Car;
import org.junit.jupiter.api.Test;

/** The Jakarta Dependency Injection TCK, with private injection and without static injection. */
class InjectTckTest {
  @Test
  void passes() {
    // The standard makes a class without @Singleton a prototype, which here has to be said.
    String beans =
        """
        <context:annotation-config/>
        <bean class='TCK.Convertible' scope='prototype'/>
        <bean class='TCK.DriversSeat' scope='prototype'><qualifier type='TCK.Drivers'/></bean>
        <bean class='TCK.Seat' primary='true'/>
        <bean class='TCK.V8Engine' scope='prototype'/>
        <bean class='TCK.accessories.SpareTire' id='spare' scope='prototype'/>
        <bean class='TCK.accessories.Cupholder'/>
        <bean class='TCK.Tire' scope='prototype' primary='true'/>
        <bean class='TCK.FuelTank' scope='prototype'/>
        """;
    TestResult result = new TestResult();
    List<String> warnings =
        Beans.warnings(
            () -> {
              try (var context = context(beans.replace("TCK", "org.atinject.tck.auto"))) {
                Tck.testsFor(context.getBean(Car.class), false, true).run(result);
              }
            });
    assertThat(Collections.list(result.errors())).isEmpty();
    assertThat(Collections.list(result.failures())).isEmpty();
    assertThat(result.runCount()).isEqualTo(50);
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("[static-injection]"));
  }
}

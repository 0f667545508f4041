package dev.beanpole.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.annotation.Value;
import dev.beanpole.context.ApplicationContext;
import dev.beanpole.testing.Examples;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the static classes below as a build would, in parallel. */
class BeanpoleTestTest {
  private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

  public record Till(String town, List<String> prices) {
    public void open() {
      EVENTS.add("open " + town);
    }

    public void close() {
      EVENTS.add("close " + town);
    }
  }

  @BeanpoleTest("till.xml")
  static class First {
    @Autowired Till till;

    @Test
    void fields() {
      assertThat(till).isEqualTo(new Till("Ghent", List.of("1")));
    }

    @Test
    void parameters(
        Till plain,
        TestInfo info,
        @Qualifier("list") List<String> prices,
        ApplicationContext context,
        @Value("${town}") String town,
        @Autowired(required = false) Thread none) {
      assertThat(plain).isSameAs(till).isSameAs(context.getBean("till"));
      assertThat(List.of(prices, town)).containsExactly(List.of("1"), "Ghent");
      assertThat(none).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = 1)
    void besideOtherResolvers(int given, @Autowired Till other) {
      assertThat(other).isSameAs(till);
    }

    @Nested
    class Inside {
      @Test
      void sharesTheContext(Till inner) {
        assertThat(inner).isSameAs(till);
      }
    }

    @Nested
    class Replacing {
      @ReplaceBean("list")
      static final List<String> PRICES = List.of("9");

      @Test
      void reachesTheOuterInstance() {
        assertThat(till.prices()).containsExactly("9");
      }
    }
  }

  @BeanpoleTest("till.xml")
  static class Second {
    private final Till till;

    Second(Till till) {
      this.till = till;
    }

    @Test
    void constructor() {
      assertThat(till.town()).isEqualTo("Ghent");
    }
  }

  @BeanpoleTest(value = "till.xml", profiles = "sale", properties = "town = Bruges")
  static class Third {
    @Test
    void differs(Till till) {
      assertThat(till).isEqualTo(new Till("Bruges", List.of("0")));
    }
  }

  @BeanpoleTest("till.xml")
  static class ByType {
    @ReplaceBean static final Till FAKE = new Till("nowhere", List.of());

    @Test
    void isUsedAsItIs(Till till) {
      assertThat(till).isSameAs(FAKE);
    }
  }

  @BeanpoleTest("till.xml")
  static class Misspelt {
    @ReplaceBean("til")
    static final Object FAKE = "";

    @Test
    void doesNotRun() {
      throw new AssertionError("ran");
    }
  }

  private static TestExecutionSummary run(Class<?>... classes) {
    EVENTS.clear();
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.mode.default", "concurrent")
                .build(),
            listener);
    return listener.getSummary();
  }

  @Test
  void eachSetUpIsStartedOnceAndClosedAtTheEnd() {
    TestExecutionSummary summary = run(First.class, Second.class, Third.class, ByType.class);
    assertThat(summary.getFailures())
        .extracting(TestExecutionSummary.Failure::getException)
        .isEmpty();
    assertThat(summary.getTestsSucceededCount()).isEqualTo(8);
    assertThat(EVENTS.subList(0, 3))
        .containsExactlyInAnyOrder("open Ghent", "open Ghent", "open Bruges");
    assertThat(EVENTS.subList(3, EVENTS.size()))
        .containsExactlyInAnyOrder("close Ghent", "close Ghent", "close Bruges");
  }

  @Test
  void replacingABeanThatIsNotThereIsAnError() {
    assertThat(run(Misspelt.class).getFailures())
        .singleElement()
        .extracting(failure -> failure.getException().getMessage())
        .asString()
        .contains("Misspelt.FAKE", "did you mean 'till'?");
  }

  @Test
  void theManualsExamplesCompile(@TempDir Path folder) throws Exception {
    Examples.run(Examples.page("build.md"), folder, "junit");
  }
}

package dev.beanpole.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.annotation.Value;
import dev.beanpole.context.ApplicationContext;
import dev.beanpole.testing.Examples;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the static classes below. */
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

  @BeanpoleTest(
      value = "settings.xml",
      properties = {"town=Bruges", "user=${town}-admin", "which=b", "stamp.time=5"},
      profiles = {"z", "a", "z", "m"})
  static class Outranking {
    private Object stamp;

    @Autowired
    void prepare(@Qualifier("stamp") Object stamp) {
      this.stamp = stamp;
    }

    @Test
    void aLocalOverrideAndAnOverrideFile(
        @Qualifier("settings") List<String> settings, @Value("${town}") String town) {
      assertThat(settings).containsExactly("Bruges", "Bruges-admin", "second", "Bruges tower");
      assertThat(town).isEqualTo("Bruges");
      assertThat((Date) stamp).hasTime(5);
    }

    @Test
    void profiles(ApplicationContext context) {
      assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("z", "a", "m");
    }
  }

  @BeanpoleTest("till.xml")
  static class Repeated {
    @RepeatedTest(2)
    void hasBeansAndItsOwnParameter(Till till, RepetitionInfo round, @TempDir Path folder) {
      assertThat(till.town()).isEqualTo("Ghent");
      assertThat(round.getTotalRepetitions()).isEqualTo(2);
      assertThat(folder).isDirectory();
    }

    static List<Till> tills() {
      return List.of(new Till("given", List.of()));
    }

    @ParameterizedTest
    @MethodSource("tills")
    void anArgumentIsNoBean(Till till) {
      assertThat(till.town()).isEqualTo("given");
    }
  }

  @BeanpoleTest(value = "till.xml", properties = "town")
  static class NoValue extends Third {}

  @Test
  void aTestsPropertiesWinAndItsProfilesKeepTheirOrder() {
    Runs.pass(2, Outranking.class);
    assertThat(Runs.failure(NoValue.class)).contains("'town' is not of the form key=value");
  }

  @Test
  void aRepeatedTestIsInjectedLikeOthers() {
    Runs.pass(3, Repeated.class);
  }

  @Test
  void eachSetUpIsStartedOnceAndClosedAtTheEnd() {
    EVENTS.clear();
    Runs.pass(8, First.class, Second.class, Third.class, ByType.class);
    assertThat(EVENTS.subList(0, 3))
        .containsExactlyInAnyOrder("open Ghent", "open Ghent", "open Bruges");
    assertThat(EVENTS.subList(3, EVENTS.size()))
        .containsExactlyInAnyOrder("close Ghent", "close Ghent", "close Bruges");
  }

  @Test
  void replacingABeanThatIsNotThereIsAnError() {
    assertThat(Runs.failure(Misspelt.class)).contains("Misspelt.FAKE", "did you mean 'till'?");
  }

  @Test
  void theManualsExamplesCompile(@TempDir Path folder) throws Exception {
    Examples.run(Examples.page("build.md"), folder, "junit");
  }
}

package dev.beanpole.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.annotation.Value;
import dev.beanpole.context.ApplicationContext;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.lifecycle.PriorityOrdered;
import dev.beanpole.testing.Beans;
import java.util.Date;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the static classes below. */
class ReplaceBeanTest {
  public interface Post {
    String name();
  }

  public record Courier(String name) implements Post {}

  public record Office(Post post) {}

  /** Tells its type only once it has been made. */
  public static class Couriers implements FactoryBean<Object> {
    @Override
    public Object getObject() {
      return new Courier("made");
    }

    @Override
    public Class<?> getObjectType() {
      return Courier.class;
    }
  }

  public record Sorter(Post post) implements BeanFactoryPostProcessor, PriorityOrdered {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}

    @Override
    public int getOrder() {
      return 0;
    }
  }

  /** Each set-up says with a property which beans it expects to be replaced. */
  abstract static class Expecting {
    @Test
    void onlyThoseAreReplaced(ApplicationContext context, @Value("${replaced}") String[] expected) {
      Map<String, Post> posts = new TreeMap<>(context.getBeansOfType(Post.class));
      posts.values().removeIf(post -> !post.name().equals("fake"));
      assertThat(posts.keySet()).containsExactly(expected);
    }
  }

  abstract static class ByType extends Expecting {
    @ReplaceBean static final Post FAKE = () -> "fake";
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "primary"},
      properties = "replaced=road")
  static class Primary extends ByType {
    @Test
    void andInjected(Office office) {
      assertThat(office.post()).isSameAs(FAKE);
    }
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "primary"},
      properties = "replaced=air")
  static class Qualified extends Expecting {
    @ReplaceBean
    @Qualifier("fast")
    static final Post FAKE = () -> "fake";
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "sea"},
      properties = "replaced=sea")
  static class ByFieldName extends Expecting {
    @ReplaceBean static Post sea = () -> "fake";
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "hidden"},
      properties = "replaced=air")
  static class NotACandidate extends ByType {}

  @BeanpoleTest(value = "posts.xml", profiles = "hidden", properties = "replaced=hidden")
  static class TheOnlyOne extends ByType {}

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "placeholder"},
      properties = "replaced=late")
  static class NamedByAPlaceholder extends ByType {}

  @BeanpoleTest(
      value = "${file}.xml",
      profiles = "factory",
      properties = {"replaced=made", "file=posts"})
  static class TheFactoryItself extends Expecting {
    @ReplaceBean
    static final Couriers FAKE =
        new Couriers() {
          @Override
          public Object getObject() {
            return new Courier("fake");
          }
        };
  }

  @BeanpoleTest(value = "posts.xml", profiles = "factory", properties = "replaced=made")
  static class FromAFactory extends ByType {}

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "sorter"},
      properties = "replaced=air")
  static class NeededEarly extends ByType {
    @Test
    void byAPostProcessor(Sorter sorter) {
      assertThat(sorter.post()).isSameAs(FAKE);
    }
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "sea"},
      properties = "replaced=air,sea")
  static class Inherited extends Qualified {
    @ReplaceBean("sea")
    static final Post OTHER = () -> "fake";

    @ReplaceBean("air")
    static final Post NEARER = () -> "fake";

    @Test
    void theNearerFieldWins(@Qualifier("fast") Post air) {
      assertThat(air).isSameAs(NEARER);
    }
  }

  @Test
  void theBeanIsChosenAsInjectionWouldChooseIt() {
    Runs.pass(
        13,
        TheFactoryItself.class,
        Primary.class,
        Qualified.class,
        ByFieldName.class,
        NotACandidate.class,
        TheOnlyOne.class,
        NamedByAPlaceholder.class,
        FromAFactory.class,
        NeededEarly.class,
        Inherited.class);
  }

  @BeanpoleTest(value = "posts.xml", profiles = "primary")
  static class Outer {
    private final Office office;

    Outer(Office office) {
      this.office = office;
    }

    @Test
    void hasTheRealBean() {
      assertThat(office.post().name()).isEqualTo("road");
    }

    @Nested
    class Inner {
      @ReplaceBean static final Post FAKE = () -> "fake";

      @Test
      void hasTheFake() {
        assertThat(office.post()).isSameAs(FAKE);
      }
    }
  }

  @BeanpoleTest(value = "posts.xml", profiles = "primary")
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class SharedOuter {
    @Autowired Office office;

    @Autowired(required = false)
    Sorter sorter;

    @AfterAll
    void hasItsOwnBeansAgain() {
      assertThat(office.post().name()).isEqualTo("road");
      assertThat(sorter).isNull();
    }

    @Nested
    @BeanpoleTest(
        value = "posts.xml",
        profiles = {"primary", "air", "sorter"})
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class WithMore {
      private Sorter early;

      @BeforeAll
      void look() {
        early = sorter;
      }

      @Test
      void hasThemFromItsStart() {
        assertThat(early).isNotNull().isSameAs(sorter);
      }
    }

    @Nested
    class Replacing {
      @ReplaceBean static final Post FAKE = () -> "fake";

      @Test
      void hasTheFake() {
        assertThat(office.post()).isSameAs(FAKE);
      }
    }

    @Nested
    class Keeping {
      @Test
      void hasTheRealBean() {
        assertThat(office.post().name()).isEqualTo("road");
      }
    }
  }

  @Test
  void anOuterInstanceHasTheContextOfTheTestThatRuns() {
    Runs.pass(5, Outer.class, SharedOuter.class);
  }

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "sea"})
  static class Ambiguous extends ByType {}

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"primary", "placeholder"})
  static class TwoPrimaries extends ByType {}

  @BeanpoleTest("posts.xml")
  static class NoBean extends ByType {}

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "factory"})
  static class PrimaryShowsLater extends ByType {}

  @BeanpoleTest(
      value = "posts.xml",
      profiles = {"air", "sorter", "other-placeholder"})
  static class TooLate extends ByType {}

  @BeanpoleTest(value = "posts.xml", profiles = "sea")
  static class Unqualified extends Qualified {}

  @BeanpoleTest(value = "posts.xml", profiles = "air")
  static class NotStatic extends Expecting {
    @ReplaceBean final Post fake = () -> "fake";
  }

  @Test
  void oneInstanceCannotHaveTwoContextsAtOnce() throws ReflectiveOperationException {
    try (var one = Beans.context("<bean class='java.util.Date'/>");
        var other = Beans.context("")) {
      var wiring =
          new TestInstanceWiring(
              new Object() {
                @Autowired(required = false)
                @SuppressWarnings("UnusedVariable")
                Date date;
              });
      wiring.begin("first", Container.of(one.getBeanFactory()));
      assertThatThrownBy(() -> wiring.begin("second", Container.of(other.getBeanFactory())))
          .hasMessageContaining("at the same time");
      wiring.end("first");
      wiring.begin("second", Container.of(other.getBeanFactory()));
    }
  }

  @BeanpoleTest(value = "posts.xml", profiles = "air")
  static class Twice extends Expecting {
    @ReplaceBean static Post byType = () -> "fake";

    @ReplaceBean("air")
    static Post byName = () -> "fake";
  }

  @BeanpoleTest(value = "posts.xml", profiles = "air")
  static class Unset extends Expecting {
    @ReplaceBean static Post fake;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Ambiguous|the beans [air, sea] are of its type
      TwoPrimaries|the beans [road, late] are of its type
      NoBean|no bean is of its type
      PrimaryShowsLater|'made' turned out to be primary
      TooLate|too late for bean 'air'
      Unqualified|none of the beans [sea] would be injected there
      NotStatic|must be static
      Unset|it is null
          Twice|replaces bean 'air' too
      """)
  void aDoubtIsAnError(String name, String says) throws ClassNotFoundException {
    assertThat(Runs.failure(Class.forName(getClass().getName() + "$" + name)))
        .contains("@ReplaceBean", says);
  }
}

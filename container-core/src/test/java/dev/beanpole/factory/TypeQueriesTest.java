package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Pool;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Answers to queries by type are kept, and must follow what the beans turn out to be. */
class TypeQueriesTest {
  private static final String HERE = TypeQueriesTest.class.getName() + "$";
  private static final List<Class<?>> TYPES =
      List.of(Vague.class, Sharp.class, Keen.class, Pool.class, FactoryBean.class, Object.class);

  /** Says less about what it makes than its subclass does. */
  public static class Vague {
    public static Object anything() {
      return new Sharp();
    }

    public static Vague some() {
      return new Sharp();
    }

    public static Object factory() {
      return new Shy();
    }

    public Vague next() {
      return new Sharp();
    }
  }

  public static class Sharp extends Vague {
    @Override
    public Keen next() {
      return new Keen();
    }
  }

  public static class Keen extends Sharp {}

  /** Knows its product's type only once it has made one. */
  public static class Shy implements FactoryBean<Object> {
    private Class<?> made;

    @Override
    public Object getObject() {
      made = Sharp.class;
      return new Sharp();
    }

    @Override
    public Class<?> getObjectType() {
      return made;
    }
  }

  /** Gives a vague type until it has made its product. */
  public static class Coy extends Shy {
    @Override
    public Class<?> getObjectType() {
      return super.getObjectType() == null ? Vague.class : super.getObjectType();
    }
  }

  /** Counts how often it is asked. */
  public record Frank(AtomicInteger questions) implements FactoryBean<Object> {
    @Override
    public Object getObject() {
      return "text";
    }

    @Override
    public Class<?> getObjectType() {
      questions.incrementAndGet();
      return String.class;
    }
  }

  private static String bean(int number, Random random) {
    List<String> ways =
        List.of(
            "class='@Pool'",
            "class='" + HERE + "Shy'",
            "class='" + HERE + "Coy'",
            "class='" + HERE + "Vague' factory-method='anything'",
            "class='" + HERE + "Vague' factory-method='factory'",
            "class='" + HERE + "Vague' factory-method='some'");
    String way =
        number % 3 == 0
            ? ways.get(1 + random.nextInt(ways.size() - 1))
            : random.nextBoolean()
                ? "factory-bean='b" + (number - number % 3) + "' factory-method='next'"
                : ways.get(random.nextInt(ways.size()));
    return "<bean id='b" + number + "' " + way + "/>";
  }

  private static List<List<String>> answers(DefaultListableBeanFactory factory) {
    return TYPES.stream().map(type -> List.of(factory.getBeanNamesForType(type))).toList();
  }

  @Test
  void keptAnswersAgreeWithNewOnes() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      StringBuilder xml = new StringBuilder();
      for (int i = 0; i < 12; i++) xml.append(bean(i, random));
      DefaultListableBeanFactory factory = load(xml.toString());
      for (int step = 0; step < 12; step++) {
        answers(factory);
        String name = "b" + random.nextInt(12);
        switch (random.nextInt(8)) {
          case 0 -> factory.destroySingleton(name);
          case 1 -> factory.registerSingleton("added" + step, new Sharp());
          default -> factory.getBean(name);
        }
        // Asking may itself make factory beans.
        answers(factory);
        List<List<String>> kept = answers(factory);
        factory.clearMetadataCache();
        assertThat(kept).as("seed %d, step %d", seed, step).isEqualTo(answers(factory));
      }
    }
  }

  @Test
  void aFactoryBeanIsAskedAgainOnceItHasMadeItsProduct() {
    DefaultListableBeanFactory factory = load("<bean id='coy' class='" + HERE + "Coy'/>");
    factory.getBean("&coy");
    assertThat(factory.getBeanNamesForType(Sharp.class)).isEmpty();
    factory.getBean("coy");
    assertThat(factory.getBeanNamesForType(Sharp.class)).containsExactly("coy");
  }

  @Test
  void autowiringDoesNotAskEveryFactoryBeanForEveryBean() {
    int count = 200;
    String group =
        """
        <bean class='#Shy'/>
        <bean class='#Frank' c:_0-ref='questions'/>
        <bean class='#Vague' factory-method='some'/>
        <bean class='@Pool' autowire='byType' autowire-candidate='false'/>""";
    DefaultListableBeanFactory factory =
        load(
            "<bean id='questions' class='java.util.concurrent.atomic.AtomicInteger'/><bean class='@Pool'/>"
                + group.replace("#", HERE).repeat(count));
    factory.preInstantiateSingletons();
    assertThat(factory.getBean("questions", AtomicInteger.class).get())
        .isBetween(count, 20 * count);
  }
}

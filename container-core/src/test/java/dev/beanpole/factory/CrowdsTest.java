package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.GenericXmlApplicationContext;
import jakarta.inject.Named;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Among many beans, indexes stand in for the search. They must choose as it does, and look at few.
 */
class CrowdsTest {
  @Retention(RetentionPolicy.RUNTIME)
  @jakarta.inject.Qualifier
  public @interface Shard {
    int value();

    String zone() default "east";
  }

  @Retention(RetentionPolicy.RUNTIME)
  @jakarta.inject.Qualifier
  public @interface Spare {}

  public static class Store implements Supplier<String> {
    private String label;

    public void setLabel(String label) {
      this.label = label;
    }

    @Override
    public String get() {
      return label;
    }

    public static Store hidden() {
      return new Second();
    }
  }

  @Shard(2)
  public static class Second extends Store {}

  @Spare
  public static class Reserve extends Store {}

  @Named("main")
  public static class Titled extends Store {}

  public record ByName(@Named("s3") Store store) {}

  public record ByText(@Named("main") Store store) {}

  public record ByNumber(@Shard(2) Store store) {}

  public record ByZone(@Shard(value = 1, zone = "west") Store store) {}

  public record ByMarker(@Spare Store store) {}

  public record Plain(Store store) {}

  private static final List<Class<?>> USERS =
      List.of(
          ByName.class, ByText.class, ByNumber.class, ByZone.class, ByMarker.class, Plain.class);

  private static String stores(Random random, int from, int to) {
    StringBuilder xml = new StringBuilder();
    for (int i = from; i < to; i++) {
      int kind = random.nextInt(45);
      Class<?> type =
          kind == 0
              ? Second.class
              : kind == 1 ? Reserve.class : kind == 2 ? Titled.class : Store.class;
      String shard =
          "<qualifier type='" + Shard.class.getName() + "' value='" + random.nextInt(4) + "'";
      xml.append(
          "<bean id='s%d' class='%s' p:label='s%1$d' %s>%s</bean>\n"
              .formatted(
                  i,
                  type.getName(),
                  switch (random.nextInt(80)) {
                    case 0 -> "primary='true'";
                    case 1, 2 -> "autowire-candidate='false'";
                    default -> i == 30 && random.nextBoolean() ? "name='store'" : "";
                  },
                  switch (kind) {
                    case 3, 4, 5 -> shard + "/>";
                    case 6, 7, 8 -> shard + "><attribute key='zone' value='west'/></qualifier>";
                    case 9 -> "<qualifier type='jakarta.inject.Named' value='main'/>";
                    case 10 -> "<meta key='value' value='2'/><meta key='zone' value='east'/>";
                    default -> "";
                  }));
    }
    return xml.toString();
  }

  private static String users() {
    return "<context:annotation-config/>"
        + USERS.stream()
            .map(
                user ->
                    "<bean id='%s' class='%s' lazy-init='true'/>"
                        .formatted(user.getSimpleName(), user.getName()))
            .collect(Collectors.joining());
  }

  private static List<String> choices(Function<String, Object> beans)
      throws ReflectiveOperationException {
    List<String> chosen = new ArrayList<>();
    for (Class<?> user : USERS) {
      try {
        chosen.add(
            ((Store) user.getMethod("store").invoke(beans.apply(user.getSimpleName()))).get());
      } catch (BeanCreationException | org.springframework.beans.factory.BeanCreationException e) {
        chosen.add("none");
      }
    }
    return chosen;
  }

  private static GenericXmlApplicationContext ours(
      String beans, GenericXmlApplicationContext parent) {
    var context = new GenericXmlApplicationContext();
    context.setParent(parent);
    context.load(Beans.xml(beans));
    context.refresh();
    return context;
  }

  private static org.springframework.context.ConfigurableApplicationContext springs(
      String beans, org.springframework.context.ApplicationContext parent) throws IOException {
    var context = new org.springframework.context.support.GenericXmlApplicationContext();
    context.setParent(parent);
    context.setValidating(false);
    context.load(
        new org.springframework.core.io.ByteArrayResource(
            Beans.xml(beans).getContentAsByteArray()));
    context.refresh();
    return context;
  }

  @Property(seed = "1", tries = 120)
  void theChoiceIsSprings(@ForAll long seed, @ForAll @IntRange(max = 2) int above)
      throws Exception {
    Random random = new Random(seed);
    String inherited = stores(random, 0, above * 10);
    String own = stores(random, Math.max(0, above * 10 - 2), 40) + users();
    try (var ourParent = ours(inherited, null);
        var springsParent = springs(inherited, null);
        var ours = ours(own, above == 0 ? null : ourParent);
        var springs = springs(own, above == 0 ? null : springsParent)) {
      assertThat(choices(ours::getBean))
          .as(inherited + "\n" + own)
          .isEqualTo(choices(springs::getBean));
    }
  }

  @Test
  void aBeanThatTurnsOutToCarryTheQualifierIsFound() {
    String store = Store.class.getName();
    try (var context =
        Beans.context(
            ("<bean class='" + store + "'/>").repeat(20)
                + users()
                + "<bean id='first' class='%s'/><bean id='late' class='%s' factory-method='hidden' lazy-init='true'/>"
                    .formatted(Second.class.getName(), store)
                + "<bean id='again' parent='ByNumber' lazy-init='true'/>")) {
      assertThat(context.getBean(ByNumber.class.getSimpleName(), ByNumber.class).store())
          .isSameAs(context.getBean("first"));
      context.getBean("late");
      assertThat(Beans.failure(() -> context.getBean("again")))
          .hasMessageContaining("2 beans are of type");
    }
  }

  public static class Maker implements FactoryBean<Object> {
    final Object product;
    final AtomicInteger asked;
    boolean vague;

    public Maker(Object product, AtomicInteger asked) {
      this.product = product;
      this.asked = asked;
    }

    public void setVague(boolean vague) {
      this.vague = vague;
    }

    @Override
    public Object getObject() {
      vague = false;
      return product;
    }

    @Override
    public Class<?> getObjectType() {
      asked.incrementAndGet();
      return vague ? CharSequence.class : product.getClass();
    }
  }

  private static DefaultListableBeanFactory makers() {
    String maker = "class='" + Maker.class.getName() + "' c:_1-ref='asked'";
    return Beans.load(
        "<bean id='asked' class='java.util.concurrent.atomic.AtomicInteger'/><bean id='pool' class='@Pool'/>"
            + ("<bean " + maker + " c:_0-ref='pool'/>").repeat(50)
            + "<bean id='text' "
            + maker
            + " c:_0='words' p:vague='true'/>");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aQueryPassesByTheFactoriesOfOtherTypes(boolean made) {
    DefaultListableBeanFactory factory = makers();
    if (made) factory.preInstantiateSingletons();
    assertThat(factory.getBeanNamesForType(Pool.class)).hasSize(51);
    AtomicInteger asked = (AtomicInteger) factory.getBean("asked");
    asked.set(0);
    for (Class<?> other : List.of(Runnable.class, List.class, Store.class))
      assertThat(factory.getBeanNamesForType(other)).isEmpty();
    assertThat(asked).hasValue(0);
    assertThat(factory.getBeanNamesForType(Maker.class))
        .hasSize(51)
        .allMatch(name -> name.startsWith("&"));
    assertThat(factory.getBeanNamesForType(Object.class)).hasSize(53).doesNotHaveDuplicates();
  }

  @Test
  void aFactoryThatKnowsBetterWithItsProductIsAskedAgain() {
    DefaultListableBeanFactory factory = makers();
    factory.preInstantiateSingletons();
    assertThat(factory.getBeanNamesForType(CharSequence.class)).containsExactly("text");
    assertThat(factory.getBeanNamesForType(String.class)).isEmpty();
    factory.getBean("text");
    assertThat(factory.getBeanNamesForType(String.class)).containsExactly("text");
    assertThat(factory.getBeanNamesForType(Comparable.class)).containsExactly("text");
  }
}

package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.lifecycle.Ordered;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DefinitionsInCodeTest {
  private final DefaultListableBeanFactory factory = new DefaultListableBeanFactory();

  public static class Flag implements AutoCloseable {
    Object colour;
    boolean closed;

    public void setColour(Object colour) {
      this.colour = colour;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  private AbstractBeanDefinition register(String name, BeanDefinitionBuilder builder) {
    factory.registerBeanDefinition(name, builder.getBeanDefinition());
    return builder.getBeanDefinition();
  }

  /** Asks often enough for any shortcut for hot plans to be taken. */
  private Object colourOf(String name) {
    Set<Object> colours = new HashSet<>();
    for (int i = 0; i < 100; i++) colours.add(factory.getBean(name, Flag.class).colour);
    assertThat(colours).hasSize(1);
    return colours.iterator().next();
  }

  @Test
  void aChangeAtAnyDepthReachesTheNextPrototype() {
    TypedStringValue text = new TypedStringValue("red");
    ManagedList<Object> list = ManagedList.of(text);
    AbstractBeanDefinition parent =
        register(
            "parent",
            BeanDefinitionBuilder.rootBeanDefinition(Flag.class)
                .setScope("prototype")
                .addPropertyValue("colour", list));
    register("child", BeanDefinitionBuilder.childBeanDefinition("parent"));
    assertThat(colourOf("child")).isEqualTo(List.of("red"));
    text.setValue("green");
    assertThat(colourOf("child")).isEqualTo(List.of("green"));
    AbstractBeanDefinition inner =
        BeanDefinitionBuilder.rootBeanDefinition(String.class)
            .addConstructorArgValue("blue")
            .getBeanDefinition();
    list.set(0, inner);
    assertThat(colourOf("child")).isEqualTo(List.of("blue"));
    inner.getConstructorArgumentValues().getIndexedArgumentValues().get(0).setValue("pink");
    assertThat(colourOf("child")).isEqualTo(List.of("pink"));
    parent.getPropertyValues().removePropertyValue("colour");
    assertThat(colourOf("child")).isNull();
    parent.setScope("singleton");
    assertThat(factory.getBean("child")).isSameAs(factory.getBean("child"));
  }

  @Test
  void queriesByTypeFollowEveryChange() {
    register("child", BeanDefinitionBuilder.childBeanDefinition("a"));
    assertThat(factory.getBeanNamesForType(Flag.class, true, false)).isEmpty();
    AbstractBeanDefinition definition =
        register("a", BeanDefinitionBuilder.genericBeanDefinition(Flag.class));
    assertThat(factory.getBeanNamesForType(AutoCloseable.class)).containsExactly("child", "a");
    definition.setBeanClass(Date.class);
    assertThat(factory.getBeanNamesForType(AutoCloseable.class)).isEmpty();
    definition.setAbstract(true);
    factory.registerSingleton("manual", Date.from(Instant.EPOCH));
    assertThat(factory.getBeanNamesForType(Date.class)).containsExactly("child", "manual");
    factory.removeBeanDefinition("child");
    assertThat(factory.getBean(Date.class)).isSameAs(factory.getBean("manual"));
    factory.destroySingletons();
    assertThatThrownBy(() -> factory.getBean(Date.class))
        .isInstanceOf(NoSuchBeanDefinitionException.class);
  }

  @Test
  void anInstanceMayTurnOutMoreSpecificThanItsDefinition() {
    register("a", BeanDefinitionBuilder.genericBeanDefinition(Object.class, Flag::new));
    assertThat(factory.getBeanNamesForType(Flag.class)).isEmpty();
    factory.getBean("a");
    assertThat(factory.getBeanNamesForType(Flag.class)).containsExactly("a");
  }

  @Test
  void replacingADefinitionDestroysItsBeanAndThoseThatHoldIt() {
    Object live = new Object();
    register("a", BeanDefinitionBuilder.rootBeanDefinition(Flag.class));
    register(
        "b",
        BeanDefinitionBuilder.rootBeanDefinition(Flag.class).addPropertyReference("colour", "a"));
    Flag holder = factory.getBean("b", Flag.class);
    register(
        "a", BeanDefinitionBuilder.rootBeanDefinition(Flag.class).addPropertyValue("colour", live));
    assertThat(holder.closed && ((Flag) holder.colour).closed).isTrue();
    assertThat(((Flag) factory.getBean("b", Flag.class).colour).colour).isSameAs(live);
  }

  @Test
  void aPrototypeGetsTheSingletonThatExistsNow() {
    register("a", BeanDefinitionBuilder.rootBeanDefinition(Flag.class));
    register(
        "b",
        BeanDefinitionBuilder.rootBeanDefinition(Flag.class)
            .setScope("prototype")
            .addPropertyReference("colour", "a"));
    Object first = colourOf("b");
    factory.destroySingleton("a");
    assertThat(colourOf("b")).isNotSameAs(first).isSameAs(factory.getBean("a"));
    assertThat(factory.getDependentBeans("a")).containsExactly("b");
  }

  @Test
  void aProviderCopesWithNoneOneAndSeveral() {
    ObjectProvider<Ordered> provider = factory.getBeanProvider(Ordered.class);
    assertThat(provider.getIfAvailable()).isNull();
    factory.registerSingleton("late", (Ordered) () -> 2);
    assertThat(provider.getObject().getOrder()).isEqualTo(2);
    factory.registerSingleton("early", (Ordered) () -> 1);
    assertThat(provider.getIfUnique()).isNull();
    assertThat(provider.orderedStream().map(Ordered::getOrder)).containsExactly(1, 2);
  }

  @Test
  void aStatedGenericTypeCountsInQueries() {
    RootBeanDefinition words = new RootBeanDefinition(ArrayList.class);
    words.setTargetType(ResolvableType.forClassWithGenerics(ArrayList.class, String.class));
    factory.registerBeanDefinition("words", words);
    factory.getBean("words");
    assertThat(
            factory.getBeanNamesForType(
                ResolvableType.forClassWithGenerics(List.class, String.class)))
        .containsExactly("words");
    assertThat(
            factory.isTypeMatch(
                "words", ResolvableType.forClassWithGenerics(List.class, Long.class)))
        .isFalse();
  }
}

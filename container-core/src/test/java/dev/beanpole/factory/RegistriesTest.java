package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegistriesTest {
  @Test
  void aliasesChainButDoNotGoRound() {
    SimpleAliasRegistry aliases = new SimpleAliasRegistry();
    aliases.registerAlias("a", "b");
    aliases.registerAlias("b", "c");
    assertThat(aliases.canonicalName("c")).isEqualTo("a");
    assertThatThrownBy(() -> aliases.registerAlias("c", "a"))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> aliases.resolveAliases(name -> name.equals("c") ? "a" : name))
        .isInstanceOf(IllegalStateException.class);
    assertThat(aliases.getAliases("a")).containsExactly("b", "c");
  }

  @Test
  void dependentsGoFirstAndContainedBeansFollowTheirContainer() {
    DefaultSingletonBeanRegistry registry = new DefaultSingletonBeanRegistry();
    List<String> destroyed = new ArrayList<>();
    for (String name : List.of("inner", "other", "user", "pool"))
      registry.registerDisposableBean(name, () -> destroyed.add(name));
    registry.registerDependentBean("pool", "user");
    registry.registerContainedBean("inner", "user");
    registry.destroySingletons();
    assertThat(destroyed).containsExactly("user", "inner", "pool", "other");
  }

  @Test
  void anEdgeThatIsAddedWithoutEndCountsOnceAndHidesNoOther() {
    DefaultSingletonBeanRegistry registry = new DefaultSingletonBeanRegistry();
    registry.registerDependentBean("pool", "first");
    for (int i = 0; i < 100_000; i++) registry.registerDependentBean("pool", "prototype");
    registry.registerDependentBean("pool", "last");
    assertThat(registry.getDependentBeans("pool")).containsExactly("first", "prototype", "last");
    assertThat(registry.getDependenciesForBean("prototype")).containsExactly("pool");
  }

  @Test
  void aSingletonIsMadeOnceAndAFailureAllowsARetry() {
    DefaultSingletonBeanRegistry registry = new DefaultSingletonBeanRegistry();
    assertThatThrownBy(
            () -> registry.getSingleton("a", () -> registry.getSingleton("a", Object::new)))
        .isInstanceOf(BeanCurrentlyInCreationException.class);
    assertThat(registry.getSingleton("a", () -> "first"))
        .isEqualTo(registry.getSingleton("a", () -> "second"));
    assertThatThrownBy(() -> registry.registerSingleton("a", "third"))
        .isInstanceOf(IllegalStateException.class);
  }

  @Deprecated
  static class Marked {}

  @Test
  void aStaticFactoryServesObjectsAndCanBeAParent() {
    StaticListableBeanFactory fixed = new StaticListableBeanFactory();
    fixed.addBean("word", "hello");
    fixed.addBean("marked", new Marked());
    DefaultListableBeanFactory child = new DefaultListableBeanFactory(fixed);
    assertThat(child.getBean(String.class)).isEqualTo("hello");
    assertThat(BeanFactoryUtils.beanNamesForAnnotationIncludingAncestors(child, Deprecated.class))
        .containsExactly("marked");
    assertThatThrownBy(() -> fixed.getBean(Object.class))
        .isInstanceOf(NoUniqueBeanDefinitionException.class);
  }
}

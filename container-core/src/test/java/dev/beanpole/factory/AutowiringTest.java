package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.error.UnsatisfiedDependencyException;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.XmlBeanFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AutowiringTest {
  private static final String HERE = AutowiringTest.class.getName() + "$";

  interface Shelf<T> {}

  record Words() implements Shelf<String> {}

  record Numbers() implements Shelf<Integer> {}

  record Library(
      Shelf<String> words,
      List<Shelf<?>> all,
      Map<String, Box> boxes,
      Optional<Pool> pool,
      ObjectProvider<Box> provider,
      Set<Runnable> none) {}

  @Test
  void aConstructorGetsGenericsCollectionsOptionalsAndProviders() {
    BeanFactory factory =
        load(
            "<bean class='"
                + HERE
                + "Numbers'/><bean class='"
                + HERE
                + "Words'/><bean id='box' class='@Box' c:_0='b'/><bean id='x' class='"
                + HERE
                + "Library' autowire='constructor'/>");
    Library library = factory.getBean(Library.class);
    assertThat(library)
        .isEqualTo(
            new Library(
                new Words(),
                List.of(new Numbers(), new Words()),
                Map.of("box", new Box("b")),
                Optional.empty(),
                library.provider(),
                Set.of()));
    assertThat(library.provider().getObject()).isSameAs(factory.getBean("box"));
  }

  @Test
  void byNameAndByTypeLeaveSimplePropertiesAlone() {
    BeanFactory factory =
        load(
            "<bean id='url' class='java.lang.String'/><bean id='backup' class='@Pool' primary='true'/><bean id='named' class='@Pool' autowire='byName'/><bean id='typed' class='@Pool' autowire='byType'/>");
    for (String name : List.of("named", "typed")) {
      assertThat(factory.getBean(name, Pool.class).backup).isSameAs(factory.getBean("backup"));
      assertThat(factory.getBean(name, Pool.class).url).isNull();
    }
  }

  @Test
  void severalCandidatesAreListed() {
    BeansException thrown =
        failure(
            () ->
                load("<bean id='x' class='@Pool' autowire='byType'/>\n<bean id='a' class='@Pool'/>\n<bean id='b' class='@Pool'/><bean id='c' class='@Pool' autowire-candidate='false'/>")
                    .getBean("x"));
    assertThat(thrown)
        .isInstanceOf(UnsatisfiedDependencyException.class)
        .hasCauseInstanceOf(NoUniqueBeanDefinitionException.class);
    assertThat(Beans.brief(thrown))
        .isEqualTo(
            """
        beans.xml:2:1: error: bean 'x', autowired property 'backup': 2 beans are of type Pool, and none is primary [ambiguous-bean]
          candidate 'a' (beans.xml:3)
          candidate 'b' (beans.xml:4)
        """);
  }

  record Reader(Shelf<String> shelf) {}

  @Test
  void passedOverCandidatesSayWhy() {
    assertThat(
            Beans.brief(
                failure(
                    () ->
                        load("<bean id='x' class='"
                                + HERE
                                + "Reader' autowire='constructor'/>\n<bean id='n' class='"
                                + HERE
                                + "Numbers'/>\n<bean id='w' class='"
                                + HERE
                                + "Words' autowire-candidate='false'/>")
                            .getBean("x"))))
        .isEqualTo(
            """
        beans.xml:2:1: error: bean 'x', parameter 0 of Reader(Shelf<String> shelf): no suitable bean is of type Shelf<String> [unknown-bean]
          passed over 'n' (beans.xml:3): its type arguments differ
          passed over 'w' (beans.xml:4): it is not an autowire candidate
        """);
  }

  @Test
  void aParentFactorySuppliesBeansDefinitionsAndCandidates() {
    BeanFactory parent =
        factory(
            "<bean id='pool' class='@Pool' p:url='parent'/><bean id='words' class='"
                + HERE
                + "Words'/>");
    XmlBeanFactory child =
        new XmlBeanFactory(
            xml(
                "<bean id='pool' parent='pool' p:maximumPoolSize='2'><property name='backup'><ref parent='pool'/></property></bean><bean id='reader' class='"
                    + HERE
                    + "Reader' autowire='constructor'/>"),
            parent);
    Pool pool = child.getBean(Pool.class);
    assertThat(List.of(pool.url, pool.maximumPoolSize, pool.backup))
        .containsExactly("parent", 2, parent.getBean("pool"));
    assertThat(child.getBean(Reader.class).shelf()).isSameAs(parent.getBean("words"));
    assertThat(BeanFactoryUtils.beanNamesIncludingAncestors(child))
        .containsExactly("pool", "reader", "words");
  }

  @Test
  void outsideObjectsAreWiredButNotKept() {
    DefaultListableBeanFactory factory =
        load("<bean id='backup' class='@Pool' p:url='u'/><bean class='" + HERE + "Words'/>");
    Pool pool = new Pool();
    factory.autowireBeanProperties(pool, AutowireCapableBeanFactory.AUTOWIRE_BY_TYPE, false);
    factory.applyBeanPropertyValues(pool, "backup");
    assertThat(List.of(pool.backup, pool.url)).containsExactly(factory.getBean("backup"), "u");
    assertThat(factory.createBean(Reader.class)).isEqualTo(new Reader(new Words()));
    assertThat(factory.getBeanNamesForType(Reader.class)).isEmpty();
  }
}

package dev.beanpole.annotation;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.error.ScopeNotActiveException;
import dev.beanpole.factory.ObjectProvider;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.InitializingBean;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InjectionTest {
  private static GenericXmlApplicationContext wired(String elements) {
    return context(
        "<context:annotation-config/>"
            + elements.replace("class='#", "class='" + InjectionTest.class.getName() + "$"));
  }

  interface Tool {}

  static class Saw implements Tool {}

  @Order(1)
  static class Drill implements Tool {}

  @Priority(0)
  static class Hammer implements Tool {}

  static class Bench {
    final Tool constructed;
    @Autowired private Tool field;
    Tool set;

    Bench(Tool constructed) {
      this.constructed = constructed;
    }

    @Autowired
    void setSet(Tool set) {
      this.set = set;
    }
  }

  @Test
  void injectsConstructorsFieldsAndMethods() {
    try (var context = wired("<bean id='saw' class='#Saw'/><bean class='#Bench'/>")) {
      Bench bench = context.getBean(Bench.class);
      assertThat(List.of(bench.constructed, bench.field, bench.set))
          .containsOnly(context.getBean(Saw.class));
    }
  }

  public static class Holder {
    Tool tool;

    @Autowired
    public void setTool(Tool tool) {
      this.tool = tool;
    }
  }

  @Test
  void xmlWinsEvenWhereTheAnnotationIsAmbiguous() {
    try (var context =
        wired(
            "<bean id='a' class='#Saw'/><bean id='b' class='#Saw'/><bean class='#Holder' p:tool-ref='b'/>")) {
      assertThat(context.getBean(Holder.class).tool).isSameAs(context.getBean("b"));
    }
  }

  static class Shelf {
    @Autowired List<Tool> list;
    @Autowired Map<String, Tool> map;
    @Autowired Tool best;
    @Autowired Optional<Runnable> absent;

    @Autowired(required = false)
    List<Runnable> none;

    @Autowired ObjectProvider<Saw> ours;
    @jakarta.inject.Inject jakarta.inject.Provider<Saw> standard;
    @javax.inject.Inject javax.inject.Provider<Saw> older;
  }

  @Test
  void gathersOrdersAndProvides() {
    try (var context =
        wired(
            """
        <bean id='saw' class='#Saw' scope='prototype'/><bean id='drill' class='#Drill'/>
        <bean id='hammer' class='#Hammer'/><bean class='#Shelf'/>""")) {
      Shelf shelf = context.getBean(Shelf.class);
      assertThat(shelf.list).hasExactlyElementsOfTypes(Hammer.class, Drill.class, Saw.class);
      assertThat(shelf.map.keySet()).containsExactly("saw", "drill", "hammer");
      assertThat(shelf.best).isInstanceOf(Hammer.class);
      assertThat(shelf.absent).isEmpty();
      assertThat(shelf.none).isNull();
      assertThat(
              List.of(
                  shelf.ours.getObject(),
                  shelf.standard.get(),
                  shelf.standard.get(),
                  shelf.older.get()))
          .doesNotHaveDuplicates();
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Qualifier
  @interface Size {
    int value();
  }

  static class Picky {
    @Autowired
    @Qualifier("sharp")
    Tool sharp;

    @Autowired
    @Size(12)
    Tool big;

    @javax.inject.Inject
    @javax.inject.Named("c")
    Tool named;

    @Resource Tool a;

    @Resource(name = "b")
    Object stated;
  }

  @Test
  void followsQualifiersAndNames() {
    try (var context =
        wired(
            """
        <bean id='a' class='#Saw'><qualifier value='sharp'/></bean>
        <bean id='b' class='#Saw'><qualifier type='Size' value='12'/></bean>
        <bean id='c' class='#Saw' primary='true'/><bean class='#Picky'/>""")) {
      Picky picky = context.getBean(Picky.class);
      assertThat(List.of(picky.sharp, picky.big, picky.named, picky.a, picky.stated))
          .isEqualTo(Stream.of("a", "b", "c", "a", "b").map(context::getBean).toList());
    }
  }

  static class Torn {
    @Autowired
    @Qualifier("sharp")
    Tool any;

    @Autowired
    @Qualifier("sharp")
    Tool b;
  }

  @Test
  void aQualifiersTextBreaksATieAfterThePlacesName() {
    try (var context =
        wired(
            """
        <bean id='b' class='#Saw'><qualifier value='sharp'/></bean>
        <bean id='a' name='sharp' class='#Saw'/><bean class='#Torn'/>""")) {
      Torn torn = context.getBean(Torn.class);
      assertThat(torn.any).isSameAs(context.getBean("a"));
      assertThat(torn.b).isSameAs(context.getBean("b"));
    }
  }

  static class Bare {
    @Autowired @Qualifier dev.beanpole.context.ApplicationContext context;
  }

  @Test
  void aQualifierWithoutTextStillGetsTheContext() {
    try (var context = wired("<bean class='#Bare'/>")) {
      assertThat(context.getBean(Bare.class).context).isSameAs(context);
    }
  }

  static class Collector {
    final Map<String, Tool> tools;

    @Autowired(required = false)
    List<Integer> numbers;

    @Autowired(required = false)
    List<Long> other;

    Collector(Map<String, Tool> tools) {
      this.tools = tools;
    }
  }

  @Test
  void aRawCollectionGoesOnlyToThePlaceThatNamesIt() {
    try (var context =
        wired(
            "<util:list id='numbers' value-type='int'><value>1</value></util:list><bean class='#Collector'/>")) {
      Collector collector = context.getBean(Collector.class);
      assertThat(collector.numbers).containsExactly(1);
      assertThat(collector.other).isNull();
      assertThat(collector.tools).as("not the systemEnvironment bean").isEmpty();
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Settings(
      @Value("${port:80}") int port,
      @Value("#{2 * 3}") long product,
      @Value("a,b") String[] names) {}

  @Test
  void convertsValues() {
    try (var context = wired("<bean class='#Settings'/>")) {
      Settings settings = context.getBean(Settings.class);
      assertThat(settings.port()).isEqualTo(80);
      assertThat(settings.product()).isEqualTo(6);
      assertThat(settings.names()).containsExactly("a", "b");
    }
  }

  static class Hen {
    final Egg egg;

    Hen(@Lazy Egg egg) {
      this.egg = egg;
    }
  }

  static class Egg {
    private final Hen hen;

    Egg(Hen hen) {
      this.hen = hen;
    }

    Hen hen() {
      return hen;
    }
  }

  @Test
  void aLazyPlaceBreaksAConstructorCycle() {
    try (var context =
        wired("<bean class='#Hen'/><bean id='egg' class='#Egg' lazy-init='true'/>")) {
      Hen hen = context.getBean(Hen.class);
      assertThat(context.getBeanFactory().containsSingleton("egg")).isFalse();
      assertThat(hen.egg.hen()).isSameAs(hen);
    }
  }

  static class Alive implements InitializingBean, DisposableBean {
    final List<String> steps = new ArrayList<>();

    @PostConstruct
    void annotated() {
      steps.add("annotated");
    }

    @Override
    public void afterPropertiesSet() {
      steps.add("interface");
    }

    void named() {
      steps.add("named");
    }

    @PreDestroy
    void leaving() {
      steps.add("leaving");
    }

    @Override
    public void destroy() {
      steps.add("destroy");
    }
  }

  @Test
  void annotatedCallbacksComeFirstAndOnce() {
    var context = wired("<bean class='#Alive' init-method='named' destroy-method='leaving'/>");
    Alive alive = context.getBean(Alive.class);
    context.close();
    assertThat(alive.steps)
        .containsExactly("annotated", "interface", "named", "leaving", "destroy");
  }

  static class Unmigrated {
    @org.springframework.beans.factory.annotation.Autowired
    @org.springframework.beans.factory.annotation.Qualifier("b")
    Tool tool;

    @org.springframework.beans.factory.annotation.Value("7")
    int number;
  }

  @Test
  void recognisesSpringsAnnotations() {
    try (var context =
        wired(
            "<bean id='a' class='#Saw'/><bean id='b' class='#Saw'/><bean class='#Unmigrated'/>")) {
      assertThat(context.getBean(Unmigrated.class).tool).isSameAs(context.getBean("b"));
      assertThat(context.getBean(Unmigrated.class).number).isEqualTo(7);
    }
  }

  static class Unlucky {
    @Autowired
    @Qualifier("sharp")
    Tool qualified;

    @Autowired Tool any;
  }

  @Test
  void reportsEachMemberWithItsCandidates() {
    assertThat(
            brief(
                failure(
                    () ->
                        wired(
                            """
        <bean id='a' class='#Saw'/>
        <bean id='b' class='#Saw'/>
        <bean id='c' class='#Saw' autowire-candidate='false'/>
        <bean id='user' class='#Unlucky'/>"""))))
        .isEqualTo(
            """
        beans.xml:5:1: error: bean 'user', field 'Unlucky.qualified': no suitable bean is of type Tool [unknown-bean]
          passed over 'a' (beans.xml:2): it is not qualified as @Qualifier("sharp")
          passed over 'b' (beans.xml:3): it is not qualified as @Qualifier("sharp")
          passed over 'c' (beans.xml:4): it is not an autowire candidate
        beans.xml:5:1: error: bean 'user', field 'Unlucky.any': 2 beans are of type Tool, and none is primary or named 'any' [ambiguous-bean]
          candidate 'a' (beans.xml:2)
          candidate 'b' (beans.xml:3)
        """);
  }

  static class Words {
    @Autowired Collection<String> all;
  }

  @Test
  void aCollectionKeepsBeansThatAreEqual() {
    String word = "<bean class='java.lang.String' c:_0='a'/>";
    assertThat(
            Beans.context(
                    "<context:annotation-config/><bean class='"
                        + Words.class.getName()
                        + "'/>"
                        + word
                        + word)
                .getBean(Words.class)
                .all)
        .containsExactly("a", "a");
  }

  public static class Engine {
    static final AtomicInteger MADE = new AtomicInteger();

    public Engine() {
      MADE.incrementAndGet();
    }
  }

  public static class Garage {
    @Autowired @Lazy List<Engine> list;
    @Autowired @Lazy Map<String, Engine> map;
    final Set<Engine> set;
    Collection<Engine> all;

    public Garage(@Lazy Set<Engine> set) {
      this.set = set;
    }

    @Autowired
    public void setAll(@Lazy Collection<Engine> all) {
      this.all = all;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<bean id='conversionService' class='dev.beanpole.config.ConversionServiceFactoryBean'/>"
      })
  void aLazyCollectionMakesNothingBeforeItIsUsed(String more) {
    Engine.MADE.set(0);
    try (var context =
        Beans.context(
            "<context:annotation-config/><bean class='%s' scope='prototype'/><bean id='engine' class='%s' lazy-init='true'/>%s"
                .formatted(Garage.class.getName(), Engine.class.getName(), more))) {
      // The hundredth is made by a recipe.
      for (int i = 0; i < 100; i++) context.getBean(Garage.class);
      Garage garage = context.getBean(Garage.class);
      assertThat(Engine.MADE).hasValue(0);
      Engine engine = garage.list.get(0);
      assertThat(garage.map).isEqualTo(Map.of("engine", engine));
      assertThat(garage.set).containsExactly(engine);
      assertThat(garage.all).containsExactly(engine);
      garage.list.add(engine);
      assertThat(garage.list).hasSize(2);
      assertThat(Engine.MADE).hasValue(1);
    }
  }

  public static class Visitor {
    @Autowired ObjectProvider<Engine> engines;
  }

  @Test
  void aProviderPassesOverAnInactiveScope() {
    try (var context = new dev.beanpole.xml.GenericXmlApplicationContext()) {
      context
          .getBeanFactory()
          .registerScope(
              "never",
              new dev.beanpole.factory.SimpleThreadScope() {
                @Override
                public Object get(String name, dev.beanpole.factory.ObjectFactory<?> factory) {
                  throw new IllegalStateException("inactive");
                }
              });
      context.load(
          Beans.xml(
              "<context:annotation-config/><bean class='%s'/><bean class='%s' scope='never'/>"
                  .formatted(Visitor.class.getName(), Engine.class.getName())));
      context.refresh();
      for (var engines :
          List.of(context.getBean(Visitor.class).engines, context.getBeanProvider(Engine.class))) {
        List<Engine> offered = new ArrayList<>();
        engines.ifAvailable(offered::add);
        engines.ifUnique(offered::add);
        assertThat(offered).isEmpty();
        assertThat(engines.getIfAvailable()).isNull();
        assertThat(engines.getIfUnique()).isNull();
        assertThatThrownBy(engines::getObject).isInstanceOf(ScopeNotActiveException.class);
      }
    }
  }
}

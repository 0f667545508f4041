package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.AnnotationConfigApplicationContext;
import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Bean;
import dev.beanpole.annotation.Configuration;
import dev.beanpole.annotation.EventListener;
import dev.beanpole.annotation.Import;
import dev.beanpole.annotation.Order;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.annotation.Scope;
import dev.beanpole.annotation.ScopedProxyMode;
import dev.beanpole.aop.advice.MethodBeforeAdvice;
import dev.beanpole.context.ApplicationContext;
import dev.beanpole.context.ApplicationEvent;
import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.StaticApplicationContext;
import dev.beanpole.convert.ConversionService;
import dev.beanpole.convert.Converter;
import dev.beanpole.convert.ResolvableType;
import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.factory.ObjectProvider;
import dev.beanpole.factory.SimpleThreadScope;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each feature that looks at a bean's class or identity, with the bean behind each kind of proxy.
 */
class ProxiedRolesTest {
  enum Kind {
    INTERFACES("singleton", false),
    CLASS("singleton", true),
    PROTOTYPE_INTERFACES("prototype", false),
    PROTOTYPE_CLASS("prototype", true),
    SCOPED_INTERFACES("thread", false),
    SCOPED_CLASS("thread", true);

    final String scope;
    final boolean ofClass;

    Kind(String scope, boolean ofClass) {
      this.scope = scope;
      this.ofClass = ofClass;
    }

    /** The bean's name has to start with an x. */
    String bean(String id, String attributes) {
      return "<bean id='%s' %s scope='%s'>%s</bean>"
          .formatted(
              id,
              attributes,
              scope,
              scope.equals("thread")
                  ? "<aop:scoped-proxy proxy-target-class='" + ofClass + "'/>"
                  : "");
    }

    GenericXmlApplicationContext start(String elements) {
      return start(elements, null);
    }

    GenericXmlApplicationContext start(String elements, ApplicationContext parent) {
      var context = new GenericXmlApplicationContext();
      context.setParent(parent);
      context.getBeanFactory().registerScope("thread", new SimpleThreadScope());
      String advice =
          "<bean id='pass' class='@Pass'/><aop:config proxy-target-class='"
              + ofClass
              + "'><aop:advisor advice-ref='pass' pointcut='bean(x*) or bean(messageSource)'/></aop:config>";
      context.load(
          Beans.xml(
              AopXml.wrap(
                  ("<context:annotation-config/>"
                          + (scope.equals("thread") ? "" : advice)
                          + elements)
                      .replace("class='@", "class='" + ProxiedRolesTest.class.getName() + "$"))));
      context.refresh();
      return context;
    }
  }

  static final List<String> SEEN = new ArrayList<>();

  @BeforeEach
  void forget() {
    SEEN.clear();
  }

  public static class Pass implements MethodInterceptor {
    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      return call.proceed();
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Qualifier
  public @interface Fast {}

  public interface Store<T> {
    String id();
  }

  @Order(2)
  public static class Texts implements Store<String> {
    private String id = "texts";

    public static Store<String> make() {
      return new Texts();
    }

    public void setId(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }

    @SuppressWarnings("UnusedMethod")
    private void end() {
      SEEN.add("ended " + id);
    }
  }

  @Order(1)
  @Fast
  public static class Numbers implements Store<Integer> {
    @Override
    public String id() {
      return "numbers";
    }
  }

  public static class User {
    @Autowired Store<String> byArgument;

    @Autowired(required = false)
    Store<Thread> none;

    @Autowired @Fast Store<?> byQualifier;
    @Autowired List<Store<?>> byOrder;
    @Autowired ObjectProvider<Store<Integer>> provider;

    void verify() {
      assertThat(byArgument.id()).isEqualTo("texts");
      assertThat(none).isNull();
      assertThat(byQualifier.id()).isEqualTo("numbers");
      assertThat(byOrder).extracting(Store::id).containsExactly("numbers", "texts");
      assertThat(provider.stream()).extracting(Store::id).containsExactly("numbers");
    }
  }

  @ParameterizedTest
  @EnumSource
  void itIsWiredByItsTypeArgumentsQualifierAndOrder(Kind kind) {
    String user = "<bean class='@User' scope='prototype'/>";
    for (String texts : List.of("class='@Texts'", "class='@Texts' factory-method='make'")) {
      try (var context =
          kind.start(
              kind.bean("xTexts", texts) + kind.bean("xNumbers", "class='@Numbers'") + user)) {
        // The second finds the prototypes' proxies predicted.
        context.getBean(User.class).verify();
        context.getBean(User.class).verify();
        assertThat(AopUtils.isAopProxy(context.getBean("xNumbers"))).isTrue();
        assertThat(context.getBeanNamesForAnnotation(Fast.class))
            .contains("xNumbers")
            .doesNotContain("xTexts");
        assertThat(
                context.getBeanNamesForType(
                    ResolvableType.forClassWithGenerics(Store.class, String.class)))
            .contains("xTexts")
            .doesNotContain("xNumbers");
        try (var child = kind.start(user, context)) {
          child.getBean(User.class).verify();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOverrideReachesIt(Kind kind) {
    try (var context =
        kind.start(
            kind.bean("x", "class='@Texts'")
                + "<util:properties id='site'><prop key='x.id'>changed</prop></util:properties><context:property-override properties-ref='site'/>")) {
      assertThat(context.getBean("x", Store.class).id()).isEqualTo("changed");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROTOTYPE_INTERFACES", "PROTOTYPE_CLASS"})
  void destroyingItRunsTheTargetsCallbacks(Kind kind) {
    try (var context = kind.start(kind.bean("x", "class='@Texts' destroy-method='end'"))) {
      context.getBeanFactory().destroyBean("x", context.getBean("x"));
      assertThat(SEEN).containsExactly("ended texts");
    }
  }

  public static class Ring extends ApplicationEvent {
    private static final long serialVersionUID = 1L;

    Ring() {
      super("bell");
    }
  }

  @Order(2)
  public static class Porter implements ApplicationListener<Ring> {
    @Override
    public void onApplicationEvent(Ring ring) {
      SEEN.add(getClass().getSimpleName());
    }
  }

  @Order(1)
  public static class Dog extends Porter {}

  public static class Cook implements Consumer<String> {
    private final String name = new String("cook");

    @Override
    @EventListener
    public void accept(String order) {
      SEEN.add(name + " " + order);
    }
  }

  @ParameterizedTest
  @EnumSource
  void asAListenerItHearsItsOwnEventsOnceAndInOrder(Kind kind) {
    try (var context =
        kind.start(
            kind.bean("x1", "class='@Porter'")
                + kind.bean("x2", "class='@Dog'")
                + kind.bean("x3", "class='@Cook'"))) {
      context.publishEvent(new Ring());
      context.publishEvent("soup");
      assertThat(SEEN).containsExactly("Dog", "Porter", "cook soup");
    }
  }

  @Test
  void aListenerThatIsAlsoThereBehindAProxyHearsThroughThatAlone() {
    try (var context = Kind.CLASS.start("")) {
      Porter porter = new Porter();
      ProxyFactory factory = new ProxyFactory(porter);
      factory.addAdvice((MethodBeforeAdvice) (method, arguments, target) -> SEEN.add("advised"));
      context.addApplicationListener(porter);
      context.addApplicationListener((ApplicationListener<?>) factory.getProxy());
      context.publishEvent("other");
      context.publishEvent(new Ring());
      assertThat(SEEN).containsExactly("advised", "Porter");
    }
  }

  public static class Final extends Texts {
    @EventListener
    public final void hear(String order) {
      SEEN.add(super.id() + " " + order);
    }
  }

  public static class Private extends Texts {
    @EventListener
    @SuppressWarnings("UnusedMethod")
    private void hear(String order) {
      SEEN.add(order);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASS", "PROTOTYPE_CLASS", "SCOPED_CLASS"})
  void aFinalListenerMethodRunsOnTheTarget(Kind kind) {
    try (var context = kind.start(kind.bean("x", "class='@Final'"))) {
      context.publishEvent("soup");
      assertThat(SEEN).containsExactly("texts soup");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCOPED_INTERFACES", "SCOPED_CLASS"})
  void whatAScopedProxyHidesIsHeardByTheBeanBehindIt(Kind kind) {
    try (var context = kind.start(kind.bean("x", "class='@Private'"))) {
      context.publishEvent("soup");
      assertThat(SEEN).containsExactly("soup");
    }
  }

  @Test
  void aSingletonBehindAScopedProxyHearsOnce() {
    try (var context =
        Kind.CLASS.start("<bean id='porter' class='@Porter'><aop:scoped-proxy/></bean>")) {
      context.publishEvent(new Ring());
      assertThat(SEEN).containsExactly("Porter");
    }
  }

  public static class Closed extends Texts {
    @Bean
    public final StringBuilder one() {
      return new StringBuilder(String.valueOf(super.id()));
    }
  }

  @Test
  void aFinalFactoryMethodRunsOnTheTargetOrIsAnError() {
    try (var context =
        Kind.CLASS.start(
            Kind.CLASS.bean("x", "class='@Closed'")
                + "<bean id='two' factory-bean='x' factory-method='one'/>")) {
      assertThat(List.of(context.getBean("one"), context.getBean("two")))
          .hasToString("[texts, texts]");
    }
    assertThat(
            Beans.failure(
                () ->
                    Kind.SCOPED_CLASS.start(
                        Kind.SCOPED_CLASS.bean("x", "class='@Closed'")
                            + "<bean factory-bean='x' factory-method='one'/>")))
        .hasMessageContaining("cannot pass the call on");
  }

  public record ByClass(Texts texts) {}

  public static class InAList {
    @Autowired List<Texts> texts;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ByClass", "InAList"})
  void askingForTheClassBehindAProxyOfInterfacesIsExplained(String user) {
    String wanting = "<bean class='@" + user + "'/>";
    String texts = Kind.INTERFACES.bean("x", "class='@Texts'");
    for (String file : List.of(wanting + texts, texts + wanting))
      assertThat(Beans.failure(() -> Kind.INTERFACES.start(file)))
          .hasMessageContainingAll("'x'", "set proxy-target-class");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "SCOPED.*")
  void aListenerMethodThatTheProxyHidesIsAnError(Kind kind) {
    // A prototype's proxy is known only once there is one.
    assertThat(
            Beans.failure(
                () ->
                    kind.start(kind.bean("x", "class='@Private'"))
                        .publishEvent(kind.scope.equals("prototype") ? "soup" : 1)))
        .hasMessageContainingAll(
            "Private.hear has @EventListener", "the proxy of bean 'x' cannot pass it on");
  }

  public static class Shouting implements Converter<String, StringBuffer> {
    @Override
    public StringBuffer convert(String text) {
      return new StringBuffer(text + "!");
    }
  }

  @ParameterizedTest
  @EnumSource
  void asAConverterItKeepsItsTypes(Kind kind) {
    try (var context =
        kind.start(
            kind.bean("x", "class='@Shouting'")
                + "<bean id='conversionService' class='dev.beanpole.config.ConversionServiceFactoryBean'><property name='converters'><set><ref bean='x'/></set></property></bean>")) {
      assertThat(context.getBean(ConversionService.class).convert("hi", StringBuffer.class))
          .hasToString("hi!");
    }
  }

  @Test
  void asAMessageSourceItIsLinkedToTheParents() {
    try (var parent = new StaticApplicationContext()) {
      parent.addMessage("hi", Locale.ROOT, "Hello");
      parent.refresh();
      try (var child =
          Kind.INTERFACES.start(
              "<bean id='messageSource' class='dev.beanpole.context.StaticMessageSource'/>",
              parent)) {
        assertThat(AopUtils.isJdkDynamicProxy(child.getBean("messageSource"))).isTrue();
        assertThat(child.getMessage("hi", null, Locale.ROOT)).isEqualTo("Hello");
      }
    }
  }

  public static class Lite extends Texts {
    @Bean
    public StringBuilder one() {
      return new StringBuilder(id());
    }
  }

  @Configuration
  public static class Full extends Lite {
    @Bean
    public AtomicReference<Object> two() {
      return new AtomicReference<>(one());
    }
  }

  @ParameterizedTest
  @EnumSource
  void asAConfigurationItMakesItsBeans(Kind kind) {
    try (var full = kind.start(kind.bean("x", "class='@Full'"));
        var lite = kind.start(kind.bean("x", "class='@Lite'"))) {
      assertThat(full.getBean("two", AtomicReference.class).get())
          .isSameAs(full.getBean("one"))
          .hasToString("texts");
      assertThat(lite.getBean("one")).hasToString("texts");
    }
  }

  @Configuration
  @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
  public static class ScopedFull extends Full {}

  @Configuration
  @Import(ScopedFull.class)
  public static class Office {
    @Bean
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    public AtomicInteger ticket() {
      return new AtomicInteger();
    }

    @Bean
    public List<Object> desk() {
      return List.of(ticket());
    }
  }

  @Test
  void aCallToABeanMethodGivesItsScopedProxy() {
    try (var context = new AnnotationConfigApplicationContext(Office.class)) {
      assertThat(context.getBean("desk", List.class).get(0)).isSameAs(context.getBean("ticket"));
      assertThat(context.getBean("two", AtomicReference.class).get())
          .isSameAs(context.getBean("one"));
    }
  }

  @Test
  void aScopedProxyIsFoundByAQueryThatMayMakeNothing() {
    var factory =
        Beans.load(
            AopXml.wrap(
                "<bean id='cart' class='@Plain' scope='prototype'><aop:scoped-proxy/></bean>"));
    assertThat(factory.getBeanNamesForType(Shapes.Plain.class, false, false))
        .containsExactly("cart");
    assertThat(factory.getSingletonCount()).isZero();
  }

  public static class Basket {
    List<String> items;

    public void setItems(List<String> items) {
      this.items = items;
    }
  }

  @Test
  void aScopedCollectionIsInjectedWithoutBeingLookedInto() {
    var factory =
        Beans.factory(
            AopXml.wrap(
                "<bean id='items' class='java.util.ArrayList' scope='later'><aop:scoped-proxy/></bean><bean class='%s' p:items-ref='items'/>"
                    .formatted(Basket.class.getName())));
    Basket basket = factory.getBean(Basket.class);
    factory.registerScope("later", new SimpleThreadScope());
    basket.items.add("tea");
    assertThat(factory.getBean("scopedTarget.items")).isEqualTo(List.of("tea"));
  }

  @Test
  void aProviderPassesOverAScopedProxyWhoseScopeIsInactive() {
    var factory =
        Beans.load(
            AopXml.wrap(
                "<bean id='x' class='%s' scope='never'><aop:scoped-proxy/></bean>"
                    .formatted(Texts.class.getName())));
    factory.registerScope(
        "never",
        new SimpleThreadScope() {
          @Override
          public Object get(String name, ObjectFactory<?> maker) {
            throw new IllegalStateException("inactive");
          }
        });
    factory.getBeanProvider(Texts.class).ifAvailable(texts -> SEEN.add(texts.id()));
    factory.getBeanProvider(Texts.class).ifUnique(texts -> SEEN.add(texts.id()));
    assertThat(SEEN).isEmpty();
  }
}

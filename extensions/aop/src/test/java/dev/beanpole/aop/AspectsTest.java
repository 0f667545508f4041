package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.annotation.Order;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.pointcut.NameMatchMethodPointcut;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Java;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.DeclareParents;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order, the life and the parameters of aspects. */
class AspectsTest {
  static final List<String> SEEN = new CopyOnWriteArrayList<>();

  @BeforeEach
  void forget() {
    SEEN.clear();
  }

  public static class Door {
    public Object open(Object key) {
      SEEN.add("open");
      if (key instanceof RuntimeException failure) throw failure;
      return key;
    }
  }

  /** An aspect whose order is a property, and which may hold the bean that it advises. */
  public static class Step implements org.springframework.core.Ordered {
    private final String label;
    private int order = 99;
    private Door door;

    public Step(String label) {
      this.label = label;
    }

    public static Object make(String label, int order) {
      Step step = new Step(label);
      step.order = order;
      return step;
    }

    public void setDoor(Door door) {
      this.door = door;
    }

    public void setOrder(int order) {
      this.order = order;
    }

    @Override
    public int getOrder() {
      return order;
    }

    public void knock() {
      door.open("");
    }

    public void run() {
      SEEN.add(label);
    }
  }

  @Aspect
  public static class Marked extends Step {
    public Marked(String label) {
      super(label);
    }

    @Before("execution(* open(..))")
    public void advise() {
      run();
    }
  }

  private static <T> List<List<T>> permutations(List<T> items) {
    if (items.isEmpty()) return List.of(List.of());
    return items.stream()
        .flatMap(
            first ->
                permutations(items.stream().filter(other -> other != first).toList()).stream()
                    .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class='@%s' c:_0='guard' p:order='1'",
        "class='@%s' c:_0='guard' p:order='1' lazy-init='true'",
        "class='@%s' c:_0='guard' p:order='1' scope='prototype'",
        "class='@%s' c:_0='guard' p:door-ref='door' p:order='1'",
        "class='@%s' c:_0='guard' p:door-ref='door' p:order='1' init-method='knock'"
      })
  void theOrderIsTheSameWhicheverBeanIsMadeFirst(String guard) {
    for (String type : List.of("Step", "Marked")) {
      String config =
          type.equals("Marked")
              ? "<aop:aspectj-autoproxy/>"
              : "<aop:config><aop:aspect ref='cache'><aop:before method='run' pointcut='execution(* open(..))'/></aop:aspect><aop:aspect ref='guard'><aop:before method='run' pointcut='execution(* open(..))'/></aop:aspect></aop:config>";
      for (List<String> beans :
          permutations(
              List.of(
                  "<bean id='guard' " + guard + "/>",
                  "<bean id='cache' class='@%s' c:_0='cache' p:order='50'/>",
                  "<bean id='door' class='@Door'/>"))) {
        try (var started =
            Engine.OURS.start(getClass(), String.join("", beans).replace("%s", type) + config)) {
          SEEN.clear();
          started.<Door>get("door").open("");
          assertThat(SEEN).as("%s %s", type, beans).containsExactly("guard", "cache", "open");
        }
      }
    }
  }

  public static class Noting implements MethodInterceptor, Ordered {
    private final int order;

    Noting(int order) {
      this.order = order;
    }

    public static Advice make(int order) {
      return new Noting(order);
    }

    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      SEEN.add("at " + order);
      return call.proceed();
    }
  }

  @Test
  void adviceFromAFactoryMethodHasItsOrderBeforeItIsMade() {
    try (var started =
        Engine.OURS.start(
            getClass(),
            """
            <bean id='door' class='@Door'/><bean id='two' class='@Noting' factory-method='make' c:_0='2'/><bean id='one' class='@Noting' factory-method='make' c:_0='1' lazy-init='true'/>
            <aop:config><aop:advisor advice-ref='two' pointcut='bean(door)'/><aop:advisor advice-ref='one' pointcut='bean(door)'/></aop:config>""")) {
      Door door = started.get("door");
      assertThat(((Advised) door).getAdvisors())
          .extracting(Advisor::getAdvice)
          .containsExactly(started.get("one"), started.get("two"));
      door.open("");
      assertThat(SEEN).containsExactly("at 1", "at 2", "open");
    }
  }

  @Aspect
  @Order(2)
  public static class Tally {
    private int calls;

    @Before("execution(* open(..))")
    public void count() {
      calls++;
    }

    @After("execution(* open(..))")
    public void tell() {
      SEEN.add("calls " + calls);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPrototypeAspectLivesAsLongAsTheBeanThatItAdvises(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            "<aop:aspectj-autoproxy/><bean class='@Tally' scope='prototype'/><bean id='a' class='@Door'/><bean id='b' class='@Door'/>")) {
      for (String name : List.of("a", "a", "b", "a")) started.<Door>get(name).open("");
      assertThat(SEEN)
          .filteredOn(line -> line.startsWith("calls"))
          .containsExactly("calls 1", "calls 2", "calls 1", "calls 3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void behindAnElementItIsMadeForEachCall(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            """
            <bean id='tally' class='@Tally' scope='prototype'/><bean id='door' class='@Door'/>
            <aop:config><aop:aspect ref='tally'><aop:before method='count' pointcut='bean(door)'/><aop:after method='tell' pointcut='bean(door)'/></aop:aspect></aop:config>""")) {
      started.<Door>get("door").open("");
      assertThat(SEEN).containsExactly("open", "calls 0");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOutcomeMayBeNarrowedByTheNameOfAClass(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            """
            <bean id='text' class='@Step' c:_0='text'/><bean id='misuse' class='@Step' c:_0='misuse'/><bean id='door' class='@Door'/>
            <aop:config>
              <aop:aspect ref='text'><aop:after-returning method='run' returning='java.lang.CharSequence' pointcut='bean(door)'/></aop:aspect>
              <aop:aspect ref='misuse'><aop:after-throwing method='run' throwing='java.lang.IllegalArgumentException' pointcut='bean(door)'/></aop:aspect>
            </aop:config>""")) {
      Door door = started.get("door");
      for (Object key :
          Arrays.asList("a", 1, null, new NumberFormatException(), new IllegalStateException()))
        assertThat(catchThrowable(() -> door.open(key)))
            .isSameAs(key instanceof Throwable ? key : null);
      assertThat(SEEN).containsExactly("open", "text", "open", "open", "open", "misuse", "open");
    }
  }

  private static final String NAMELESS =
      """
      package app;
      import java.lang.annotation.*;
      import java.util.*;
      import org.aspectj.lang.JoinPoint;
      @Till.Audited("till") public class Till implements java.util.function.Supplier<Object> {
        @Retention(RetentionPolicy.RUNTIME) public @interface Audited { String value(); }
        @Audited("sale") public String charge(int cents) { if (cents < 0) throw new IllegalStateException("refund"); return "receipt"; }
        public Object get() { return null; }
        public String toString() { return "till"; }
        public static class Audit {
          final List<String> seen;
          public Audit(List<String> seen) { this.seen = seen; }
          public void result(Object result, Audited audited) { seen.add(result + " " + audited.value()); }
          public void failure(JoinPoint at, Object target, RuntimeException thrown, Audited audited) { seen.add(target + " " + thrown.getMessage() + " " + audited.value()); }
          public void cents(Object target, int cents) { seen.add(target + " " + cents); }
          public void within(Audited audited) { seen.add(audited.value()); }
          public void vague(Object one, Object other) {}
        }
      }""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
after-returning method='result' returning='r' pointcut='@annotation(a)'|receipt sale
after-throwing method='failure' throwing='e' pointcut='@annotation(a) and target(t)'|till refund sale
before method='cents' pointcut='execution(* charge(int)) and args(c) and target(t)'|till 5,till -5
before method='within' pointcut='@within(a) and execution(* charge(..))'|till,till
before method='vague' pointcut='args(c) and target(t)'|
""")
  void withoutNamesParametersAreBoundByTheirTypes(
      String advice, String expected, @TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Till.java"), NAMELESS);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    Java.CLASS_PATH,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        var context = new GenericXmlApplicationContext()) {
      context.setClassLoader(loader);
      context.getBeanFactory().registerSingleton("seen", SEEN);
      context.load(
          Beans.xml(
              AopXml.wrap(
                  "<bean id='till' class='app.Till'/><bean id='audit' class='app.Till$Audit' c:_0-ref='seen'/><aop:config proxy-target-class='true'><aop:aspect ref='audit'><aop:"
                      + advice
                      + "/></aop:aspect></aop:config>")));
      if (expected == null) {
        assertThat(Beans.failure(context::refresh))
            .hasMessageContainingAll("names are unknown", "[bad-advice]");
        return;
      }
      context.refresh();
      Object till = context.getBean("till");
      Method charge = till.getClass().getMethod("charge", int.class);
      assertThat(charge.invoke(till, 5)).isEqualTo("receipt");
      assertThatThrownBy(() -> charge.invoke(till, -5)).hasRootCauseMessage("refund");
      assertThat(String.join(",", SEEN)).isEqualTo(expected);
    }
  }

  public interface Stamped {
    String stamp();
  }

  public static class Stamp implements Stamped {
    @Override
    public String stamp() {
      return "approved";
    }
  }

  @Aspect
  public abstract static class Stamping {
    @DeclareParents(value = "*..AspectsTest.Door", defaultImpl = Stamp.class)
    public static Stamped stamped;

    @org.aspectj.lang.annotation.Pointcut("execution(* stamp()) && this(it)")
    void stamping(Stamped it) {}

    @Around("stamping(it)")
    public Object shout(ProceedingJoinPoint at, Stamped it) throws Throwable {
      return at.proceed() + "!";
    }
  }

  public static class Office extends Stamping {}

  @ParameterizedTest
  @EnumSource
  void anAspectInheritsItsIntroductions(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            "<aop:aspectj-autoproxy/><bean class='@Office'/><bean id='door' class='@Door'/>")) {
      assertThat(started.<Stamped>get("door").stamp()).isEqualTo("approved");
    }
  }

  @ParameterizedTest
  @EnumSource
  void includesNarrowTheAspects(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            "<aop:aspectj-autoproxy><aop:include name='in.*'/></aop:aspectj-autoproxy><bean id='inside' class='@Marked' c:_0='in'/><bean id='outside' class='@Marked' c:_0='out'/><bean id='door' class='@Door'/>")) {
      started.<Door>get("door").open("");
      assertThat(SEEN).containsExactly("in", "open");
    }
  }

  public static class Describing {
    public Object describe(ProceedingJoinPoint at) throws Throwable {
      var signature = (org.aspectj.lang.reflect.MethodSignature) at.getSignature();
      Stream.of(
              at.toShortString(),
              at.toLongString(),
              at.getStaticPart(),
              at.getKind(),
              signature.getName(),
              signature.getModifiers(),
              signature.getDeclaringTypeName(),
              signature.getReturnType(),
              List.of(signature.getParameterTypes()),
              List.of(signature.getParameterNames()),
              List.of(signature.getExceptionTypes()),
              List.of(at.getArgs()),
              at.getThis() == at.getTarget(),
              at.getStaticPart().getId(),
              at.getSourceLocation().getWithinType(),
              catchThrowable(at.getSourceLocation()::getLine).getClass(),
              catchThrowable(() -> at.proceed(new Object[0])).getClass())
          .forEach(fact -> SEEN.add(String.valueOf(fact)));
      return at.proceed() + "/" + at.proceed(new Object[] {"other"});
    }
  }

  @Test
  void aJoinPointTellsWhatSpringsDoes() {
    List<List<String>> told = new ArrayList<>();
    for (Engine engine : Engine.values()) {
      SEEN.clear();
      try (var started =
          engine.start(
              getClass(),
              "<bean id='door' class='@Door'/><bean id='d' class='@Describing'/><aop:config><aop:aspect ref='d'><aop:around method='describe' pointcut='execution(* open(..))'/></aop:aspect></aop:config>")) {
        assertThat(started.<Door>get("door").open("key")).isEqualTo("key/other");
        told.add(List.copyOf(SEEN));
      }
    }
    assertThat(told.get(0)).startsWith("execution(Door.open(..))").isEqualTo(told.get(1));
  }

  public static class Gatekeeper implements BeanPostProcessor, Ordered {
    public void setNeeded(Object needed) {}

    @Override
    public int getOrder() {
      return 0;
    }
  }

  @Test
  void soIsTheInnerBeanOfAPostProcessor() {
    String file =
        "<aop:aspectj-autoproxy/><bean class='@Tally'/><bean id='keeper' class='@Gatekeeper'><property name='needed'>\n<bean class='@Door'/></property></bean>";
    assertThat(Beans.warnings(() -> Engine.OURS.start(getClass(), file).close()))
        .singleElement()
        .asString()
        .contains("beans.xml:3:", "Door of 'keeper' is made too early");
  }

  public static class Meter {
    public void add(int units) {}

    public void read(long units) {
      SEEN.add("read " + units);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPrimitiveArgumentIsWidened(Engine engine) {
    try (var beans =
        engine.start(
            getClass(),
            """
        <bean id='meter' class='@Meter'/><bean id='reader' class='@Meter'/>
        <aop:config><aop:aspect ref='reader'><aop:before method='read' pointcut='execution(* add(..)) and args(units)'/></aop:aspect></aop:config>""")) {
      beans.<Meter>get("meter").add(5);
      assertThat(SEEN).containsExactly("read 5");
    }
  }

  @Aspect
  public static class Knock implements MethodInterceptor {
    @Before("execution(* open(..))")
    public void knock() {
      SEEN.add("knock");
    }

    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      knock();
      return call.proceed();
    }
  }

  public record Leaver(Door door) {
    public void leave() {
      door.open("");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInnerScopedBeanIsAdvisedOnce(Engine engine) {
    try (var beans =
        engine.start(
            getClass(),
            """
        <aop:aspectj-autoproxy/><bean class='@Knock'/>
        <bean id='leaver' class='@Leaver'><constructor-arg><bean class='@Door' scope='prototype'><aop:scoped-proxy/></bean></constructor-arg></bean>""")) {
      beans.<Leaver>get("leaver").leave();
      assertThat(SEEN).containsExactly("knock", "open");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<aop:aspectj-autoproxy/>",
        "<aop:config><aop:advisor advice-ref='knock' pointcut='bean(door)'/></aop:config>",
        "<aop:config><aop:aspect ref='knock'><aop:before method='knock' pointcut='bean(door)'/></aop:aspect></aop:config>"
      })
  void theFirstCallMayComeAfterTheAspectHasBeenDestroyed(String use) {
    Engine.OURS
        .start(
            getClass(),
            use
                + "<bean id='door' class='@Door'/><bean class='@Leaver' c:door-ref='door' destroy-method='leave'/><bean id='knock' class='@Knock'/>")
        .close();
    assertThat(SEEN).containsExactly("knock", "open");
  }

  public static class Demanding extends DefaultPointcutAdvisor {
    private static final long serialVersionUID = 1L;

    public Demanding(Object needed) {
      super(new NameMatchMethodPointcut().addMethodName("open"), new Noting(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
<bean id='early' class='@Door'/><bean class='@Gatekeeper' p:needed-ref='early'/>|a post-processor needs it
<bean id='early' class='@Door' scope='prototype'/><bean class='@Gatekeeper' p:needed-ref='early'/>|a post-processor needs it
<bean id='advisor' class='@Demanding' c:_0-ref='early'/><bean id='early' class='@Door'/>|the advisor 'advisor' needs it
<bean id='early' class='@Door'/><bean id='advisor' class='@Demanding' c:_0-ref='early'/>|the advisor 'advisor' needs it
<bean id='early' class='@Stamp'/><bean class='@Gatekeeper' p:needed-ref='early'/><bean class='@Demanding' c:_0-ref='early'/>|
<bean id='other' class='@Stamp'/><bean class='@Demanding' c:_0-ref='other'/><bean class='@Door'/>|
""")
  void aBeanThatIsMadeTooEarlyForItsAdviceIsWarnedOf(String beans, String why) {
    List<String> warnings =
        Beans.warnings(
            () ->
                Engine.OURS
                    .start(
                        getClass(),
                        beans
                            + "<aop:aspectj-autoproxy/><bean class='@Tally'/><bean id='late' class='@Door'/>")
                    .close());
    if (why == null) assertThat(warnings).isEmpty();
    else
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("beans.xml:2:", "bean 'early' is made too early", why, "[missed-advice]");
  }

  @Test
  void anAspectJProxyFactoryNestsAspectsAsTheyAreAdded() {
    AspectJProxyFactory ours = new AspectJProxyFactory(new Door());
    ours.addAspect(new Marked("first"));
    ours.addAspect(Tally.class);
    ours.addAspect(Office.class);
    var springs = new org.springframework.aop.aspectj.annotation.AspectJProxyFactory(new Door());
    springs.addAspect(new Marked("first"));
    springs.addAspect(new Tally());
    springs.addAspect(new Office());
    for (Door door : List.of(ours.<Door>getProxy(), springs.<Door>getProxy())) {
      SEEN.clear();
      assertThat(door.open("key")).isEqualTo("key");
      assertThat(SEEN).containsExactly("first", "open", "calls 1");
      assertThat(((Stamped) door).stamp()).startsWith("approved");
    }
  }

  @Aspect
  public static class Broken {
    @Before("execution(")
    public void never() {}
  }

  @Aspect("perthis(execution(* *(..)))")
  public static class PerThis {}

  @Test
  void anAspectJProxyFactoryRefusesWhatItCannotUse() {
    AspectJProxyFactory factory = new AspectJProxyFactory(new Door());
    assertThatThrownBy(() -> factory.addAspect("text"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("@Aspect");
    assertThatThrownBy(() -> factory.addAspect(Marked.class))
        .isInstanceOf(AopConfigException.class)
        .hasMessageContaining("cannot be made");
    assertThatThrownBy(() -> factory.addAspect(Broken.class))
        .isInstanceOf(AopConfigException.class)
        .hasMessageContaining("malformed");
    assertThatThrownBy(() -> factory.addAspect(PerThis.class))
        .hasMessageContaining("not supported");
    assertThatThrownBy(
            () -> new AspectJProxyFactory(new Class<?>[] {Stamped.class}).addAspect(Tally.class))
        .hasMessageContaining("set the target");
    assertThat(factory.getAdvisorCount()).isZero();
  }
}

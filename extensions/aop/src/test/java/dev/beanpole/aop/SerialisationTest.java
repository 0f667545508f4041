package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Lazy;
import dev.beanpole.annotation.Qualifier;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.AspectJExpressionPointcutAdvisor;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.advice.DelegatingIntroductionInterceptor;
import dev.beanpole.aop.advice.NameMatchMethodPointcutAdvisor;
import dev.beanpole.aop.advice.RegexpMethodPointcutAdvisor;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.pointcut.AnnotationMatchingPointcut;
import dev.beanpole.aop.pointcut.ComposablePointcut;
import dev.beanpole.aop.pointcut.ControlFlowPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.factory.ObjectProvider;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Copies;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is written is read back working, in its own container. Anything else refuses to be written.
 */
@SuppressWarnings("try") // A stream finds the running container by itself.
class SerialisationTest {
  public interface Counter {
    String next();
  }

  public static class Tally implements Counter, Serializable {
    private static final long serialVersionUID = 1L;

    private String site = "";
    private int count;

    @SuppressWarnings("serial")
    private Counter other;

    public void setSite(String site) {
      this.site = site;
    }

    public void setOther(Counter other) {
      this.other = other;
    }

    public Counter other() {
      return other;
    }

    @Override
    public String next() {
      return site + ++count;
    }
  }

  public static class Shout implements MethodInterceptor {
    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      return call.getMethod().getName().equals("next") ? call.proceed() + "!" : call.proceed();
    }
  }

  public static class PortableShout extends Shout implements Serializable {
    private static final long serialVersionUID = 1L;
  }

  @Aspect
  public static class Visits implements Serializable {
    private static final long serialVersionUID = 1L;
    private int visits;

    @Around("execution(* next())")
    public Object visit(ProceedingJoinPoint at) throws Throwable {
      return at.proceed() + "/" + ++visits;
    }
  }

  public static class Mood implements IntSupplier, Serializable {
    private static final long serialVersionUID = 1L;
    private int asked;

    @Override
    public int getAsInt() {
      return ++asked;
    }
  }

  static GenericXmlApplicationContext start(String id, String elements) {
    var context = new GenericXmlApplicationContext();
    if (id != null) context.setId(id);
    context.load(
        Beans.xml(
            AopXml.wrap(elements.replace("='@", "='" + SerialisationTest.class.getName() + "$"))));
    context.refresh();
    return context;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAdvisedBeanKeepsItsStateAndGetsItsAdviceFromTheNextContainer(boolean ofClass)
      throws Exception {
    String file =
        """
        <bean id='tally' class='@Tally'/><bean id='shout' class='@Shout'/><bean class='@Visits' scope='prototype'/>
        <aop:aspectj-autoproxy proxy-target-class='%s'/>
        <aop:config><aop:advisor advice-ref='shout' pointcut='bean(tally)'/>
        <aop:aspect><aop:declare-parents types-matching='*..*Tally' implement-interface='java.util.function.IntSupplier' default-impl='@Mood'/></aop:aspect></aop:config>"""
            .formatted(ofClass);
    byte[] stored;
    try (var context = start("shop", file)) {
      Counter counter = context.getBean(Counter.class);
      assertThat(counter.next()).isEqualTo("1/1!");
      assertThat(((IntSupplier) counter).getAsInt()).isEqualTo(1);
      stored = Copies.write(counter);
      assertThat(Copies.of(Copies.of(counter)).next()).isEqualTo("2/2!").isEqualTo(counter.next());
    }
    assertThatThrownBy(() -> Copies.read(stored))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("'shop', which is not running");
    try (var unused = start("shop", file)) {
      Counter counter = (Counter) Copies.read(stored);
      assertThat(counter.next()).isEqualTo("2/2!");
      assertThat(((IntSupplier) counter).getAsInt()).isEqualTo(2);
      assertThat(AopUtils.isCglibProxy(counter)).isEqualTo(ofClass);
    }
    try (var unused = start("shop", "")) {
      assertThatThrownBy(() -> Copies.read(stored))
          .hasMessageContaining("which its container no longer has");
    }
  }

  static Stream<Advisor> advisors() {
    var expression = new AspectJExpressionPointcutAdvisor();
    expression.setExpression("execution(* next())");
    expression.setAdvice(new PortableShout());
    var byName = new NameMatchMethodPointcutAdvisor(new PortableShout());
    byName.setMappedName("ne*");
    var composed =
        new ComposablePointcut(AnnotationMatchingPointcut.forClassAnnotation(Deprecated.class))
            .union(AnnotationMatchingPointcut.forMethodAnnotation(Deprecated.class))
            .union(expression.getPointcut())
            .intersection((Pointcut) new ControlFlowPointcut(SerialisationTest.class));
    return Stream.of(
        expression,
        byName,
        new DefaultPointcutAdvisor(new PortableShout()),
        new DefaultPointcutAdvisor(composed, new PortableShout()),
        new RegexpMethodPointcutAdvisor(".*next", new PortableShout()),
        SpringAop.advisor(
            new org.springframework.aop.support.DefaultPointcutAdvisor(new PortableShout())));
  }

  @ParameterizedTest
  @MethodSource("advisors")
  void aProxyFromAFactoryIsCopiedWithItsAdvisors(Advisor advisor) throws Exception {
    for (boolean ofClass : List.of(false, true)) {
      ProxyFactory factory = new ProxyFactory(new Tally());
      factory.setProxyTargetClass(ofClass);
      factory.addAdvisor(advisor);
      factory.addAdvice(new DelegatingIntroductionInterceptor(new Mood()));
      factory.setFrozen(true);
      Counter counter = (Counter) factory.getProxy();
      counter.next();
      Counter copy = Copies.of(counter);
      assertThat(copy.next()).isEqualTo("2!").isEqualTo(counter.next());
      assertThat(((IntSupplier) copy).getAsInt()).isEqualTo(1);
      assertThat(((Advised) copy).isFrozen()).isTrue();
    }
  }

  public static class External extends Tally implements java.io.Externalizable {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeExternal(java.io.ObjectOutput out) {}

    @Override
    public void readExternal(java.io.ObjectInput in) {}
  }

  @Test
  void anExternalizableIsCopiedOnlyBehindAClassProxy() throws Exception {
    ProxyFactory factory = new ProxyFactory(new External());
    factory.addAdvice(new PortableShout());
    assertThatThrownBy(() -> Copies.write(factory.getProxy()))
        .isInstanceOf(NotSerializableException.class);
    factory.setProxyTargetClass(true);
    assertThat(Copies.of((Counter) factory.getProxy()).next()).isEqualTo("1!");
  }

  @Test
  void soIsOneWithAnAspect() throws Exception {
    AspectJProxyFactory factory = new AspectJProxyFactory(new Tally());
    factory.addAspect(Visits.class);
    Counter counter = factory.getProxy();
    counter.next();
    assertThat(Copies.of(counter).next()).isEqualTo("2/2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void adviceThatCannotBeWrittenIsNotLeftOut(boolean ofClass) {
    ProxyFactory factory = new ProxyFactory(new Tally());
    factory.setProxyTargetClass(ofClass);
    factory.addAdvice(new Shout());
    assertThatThrownBy(() -> Copies.write(factory.getProxy()))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("Shout");
  }

  @Test
  void aTargetMayHoldItsInterfaceProxyButNotItsClassProxy() throws Exception {
    Tally target = new Tally();
    ProxyFactory factory = new ProxyFactory(target);
    factory.addAdvice(new PortableShout());
    target.setOther((Counter) factory.getProxy());
    Counter copy = Copies.of(target.other());
    assertThat(((Tally) ((Advised) copy).getTargetSource().getTarget()).other()).isSameAs(copy);
    assertThat(copy.next()).isEqualTo("1!");
    factory.setProxyTargetClass(true);
    target.setOther((Counter) factory.getProxy());
    assertThatThrownBy(() -> Copies.write(target.other()))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("held by its own target");
  }

  private static String scoped(String site, boolean ofClass) {
    return "<bean id='tally' class='@Tally' p:site='%s' scope='prototype'><aop:scoped-proxy proxy-target-class='%s'/></bean>"
        .formatted(site, ofClass);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aScopedProxyLeadsToItsOwnContainerOrToItsSuccessor(boolean ofClass) throws Exception {
    byte[] stored;
    try (var other = start(null, scoped("other", ofClass))) {
      try (var own = start(null, scoped("own", ofClass))) {
        assertThat(Copies.of(own.getBean("tally"))).isSameAs(own.getBean("tally"));
        assertThat(Copies.of(other.getBean("tally"))).isSameAs(other.getBean("tally"));
        stored = Copies.write(own.getBean("tally"));
      }
      assertThatThrownBy(() -> Copies.read(stored)).hasMessageContaining("not running");
      try (var next = start(null, scoped("next", ofClass))) {
        assertThat(Copies.read(stored)).isSameAs(next.getBean("tally"));
        try (var unused = start(null, scoped("twin", ofClass))) {
          assertThatThrownBy(() -> Copies.read(stored))
              .hasMessageContaining("several are running; give each an id");
        }
      }
      try (var unused = start(null, "<bean class='@Mood'/>")) {
        assertThatThrownBy(() -> Copies.read(stored))
            .hasMessageContaining("no longer has the scoped bean 'tally'");
      }
    }
  }

  @Test
  void soDoesThatOfAnInnerBean() throws Exception {
    try (var context =
        start(
            null,
            "<bean id='outer' class='@Tally'><property name='other'>"
                + scoped("inner", true)
                + "</property></bean>")) {
      assertThat(Copies.of(context.getBean("outer", Tally.class)).other().next())
          .isEqualTo("inner1");
    }
  }

  @SuppressWarnings("serial")
  public static class Wizard implements Serializable {
    private static final long serialVersionUID = 1L;

    @Autowired BeanFactory beans;

    @Autowired
    @Qualifier("north")
    ObjectFactory<Counter> factory;

    @Autowired ObjectProvider<List<? extends Counter>> provider;

    @Autowired
    @Qualifier("south")
    org.springframework.beans.factory.ObjectFactory<Counter> foreign;

    @Autowired
    @Lazy
    @Qualifier("north")
    Counter lazy;

    @Autowired @Lazy Tally south;

    @Autowired
    @Qualifier("byName")
    Object byName;

    @Autowired
    @Qualifier("tally")
    Counter scoped;

    @Autowired
    @Qualifier("advised")
    Object advised;

    /** Each of the singletons counts on. */
    List<String> counts() {
      return List.of(
          beans.getBean("north", Counter.class).next(),
          factory.getObject().next(),
          provider.getObject().get(0).next(),
          lazy.next(),
          foreign.getObject().next(),
          south.next(),
          ((Counter) ((ObjectFactory<?>) byName).getObject()).next(),
          scoped.next(),
          ((Counter) advised).next());
    }
  }

  static final String WIZARD =
      """
      <context:annotation-config/><bean id='north' class='@Tally' p:site='n'/><bean id='south' class='@Tally' p:site='s'/>
      <bean id='byName' class='dev.beanpole.config.ObjectFactoryCreatingFactoryBean' p:targetBeanName='south'/>
      <bean id='advised' class='@Tally' p:site='a'/><bean id='shout' class='@Shout'/>
      <aop:config proxy-target-class='true'><aop:advisor advice-ref='shout' pointcut='bean(advised)'/></aop:config>
      <bean class='@Wizard' scope='prototype'/>"""
          + scoped("t", true);

  static final List<String> COUNTS = List.of("n1", "n2", "n3", "n4", "s1", "s2", "s3", "t1", "a1!");

  @Test
  void providersFactoriesAndLazyProxiesAreLinks() throws Exception {
    try (var context = start(null, WIZARD)) {
      Wizard copy = Copies.of(context.getBean(Wizard.class));
      assertThat(copy.beans).isSameAs(context.getBeanFactory());
      assertThat(copy.counts()).isEqualTo(COUNTS);
      assertThat(context.getBean("north", Counter.class).next()).isEqualTo("n5");
    }
  }

  @Test
  void aBeanWithALookupMethodRefusesToBeWritten() {
    try (var context =
        start(
            null,
            "<bean id='tally' class='@Tally'><lookup-method name='other' bean='tally'/></bean>")) {
      assertThatThrownBy(() -> Copies.write(context.getBean("tally")))
          .isInstanceOf(NotSerializableException.class)
          .hasMessageContaining("bean 'tally' has methods that the container implements");
    }
  }

  public static class Replaced extends Tally {
    private static final long serialVersionUID = 1L;

    protected Object writeReplace() {
      return "replaced";
    }
  }

  @Test
  void aBeanWithALookupMethodMayReplaceItself() throws Exception {
    try (var context =
        start(
            null,
            "<bean id='tally' class='@Replaced'><lookup-method name='other' bean='tally'/></bean>")) {
      assertThat(Copies.of(context.getBean("tally"))).isEqualTo("replaced");
    }
  }

  @ParameterizedTest
  @CsvSource({"Prototype,1", "LazyInit,2", "ThreadLocal,"})
  void aTargetSourceIsCopiedUnlessItsTargetsBelongToThreads(String source, String next)
      throws Exception {
    try (var context =
        start(
            null,
            """
        <bean id='tally' class='@Tally' scope='prototype'/><bean id='source' class='dev.beanpole.aop.target.%sTargetSource' p:targetBeanName='tally'/>
        <bean id='p' class='dev.beanpole.aop.ProxyFactoryBean' p:targetSource-ref='source'/>"""
                .formatted(source))) {
      Counter counter = context.getBean("p", Counter.class);
      counter.next();
      if (next == null)
        assertThatThrownBy(() -> Copies.write(counter))
            .isInstanceOf(NotSerializableException.class);
      else assertThat(Copies.of(counter).next()).isEqualTo(next);
    }
  }
}

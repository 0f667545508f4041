package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.testing.Beans;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.Ordered;

/** The beans that make proxies give the same as Spring's, and that is what is written here. */
class StockBeansTest {
  static final List<String> ENDED = new CopyOnWriteArrayList<>();

  public interface Greeter {
    String greet();

    int count();
  }

  public interface Other {}

  public interface Latch {
    boolean flip();
  }

  public static class Flipper implements Latch {
    private boolean up;

    @Override
    public boolean flip() {
      up = !up;
      return up;
    }
  }

  public static class Bare {
    private int count;

    public String greet() {
      return "hi";
    }

    public int count() {
      return ++count;
    }

    public void end() {
      ENDED.add("ended at " + count);
    }
  }

  public static class Host extends Bare implements Greeter, Other {}

  public static class Maker implements org.springframework.beans.factory.FactoryBean<Greeter> {
    @Override
    public Greeter getObject() {
      return new Host();
    }

    @Override
    public Class<?> getObjectType() {
      return Greeter.class;
    }
  }

  /** Adds its mark, and how often it has done so, to a greeting. */
  public static class Tag implements MethodInterceptor, Ordered {
    private final String mark;
    private final int order;
    private int calls;

    public Tag(String mark, int order) {
      this.mark = mark;
      this.order = order;
    }

    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      return call.getMethod().getName().equals("greet")
          ? call.proceed() + "-" + mark + ++calls
          : call.proceed();
    }
  }

  private static final String COMMON =
      """
      <bean id='host' class='@Host'/><bean id='bare' class='@Bare'/><bean id='maker' class='@Maker'/>
      <bean id='fresh' class='@Host' scope='prototype' destroy-method='end'/>
      <bean id='a' class='@Tag' c:_0='a' c:_1='2'/><bean id='ab' class='@Tag' c:_0='b' c:_1='1'/>
      <bean id='own' class='@Tag' c:_0='o' c:_1='0' scope='prototype'/>""";

  /** Asks for the bean twice, and tells its kind and what the two answer. */
  private static String describe(Engine engine, String elements)
      throws ReflectiveOperationException {
    try (var started = engine.start(StockBeansTest.class, elements + COMMON)) {
      Object one = started.get("p");
      Object two = started.get("p");
      Class<?> type = one instanceof Greeter ? Greeter.class : Bare.class;
      return Stream.of(
              Proxy.isProxyClass(one.getClass())
                  ? "interfaces"
                  : one.getClass().getName().contains("$$") ? "class" : "plain",
              one instanceof Other ? "+Other" : "",
              one == two ? "same" : "new",
              type.getMethod("greet").invoke(one),
              type.getMethod("greet").invoke(two),
              type.getMethod("count").invoke(one),
              type.getMethod("count").invoke(two),
              one instanceof Latch latch ? latch.flip() + "/" + ((Latch) two).flip() : "")
          .map(String::valueOf)
          .filter(word -> !word.isEmpty())
          .collect(Collectors.joining(" "));
    }
  }

  private static void assertBoth(String elements, String expected)
      throws ReflectiveOperationException {
    for (Engine engine : Engine.values())
      assertThat(describe(engine, elements)).as("%s", engine).isEqualTo(expected);
  }

  private static String factoryBean(String attributes) {
    return "<bean id='p' class='~framework.ProxyFactoryBean' " + attributes + "/>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
p:target-ref='host' p:interceptorNames='a,ab'|interfaces +Other same hi-b1-a1 hi-b2-a2 1 2
p:targetName='host' p:interceptorNames='a*'|interfaces +Other same hi-a1-b1 hi-a2-b2 1 2
p:interceptorNames='z*,host'|interfaces +Other same hi hi 1 2
p:interceptorNames='a,maker'|interfaces +Other same hi-a1 hi-a2 1 2
p:interceptorNames='own,fresh'|interfaces +Other same hi-o1 hi-o2 1 2
p:interceptorNames='own,a,fresh' p:singleton='false' p:frozen='true'|interfaces +Other new hi-a1-o1 hi-a2-o1 1 1
p:interceptorNames='own' p:target-ref='host' p:singleton='false'|interfaces +Other new hi-o1 hi-o1 1 2
p:interceptorNames='a,host' p:proxyInterfaces='@Greeter'|interfaces same hi-a1 hi-a2 1 2
p:interceptorNames='a,host' p:proxyTargetClass='true'|class +Other same hi-a1 hi-a2 1 2
p:interceptorNames='a,host' p:optimize='true' p:opaque='true'|class +Other same hi-a1 hi-a2 1 2
p:interceptorNames='a,host' p:autodetectInterfaces='false'|class +Other same hi-a1 hi-a2 1 2
p:interceptorNames='a,bare'|class same hi-a1 hi-a2 1 2
""")
  void aProxyFactoryBean(String attributes, String expected) throws Exception {
    assertBoth(factoryBean(attributes), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
p:interceptorNames='a*'|a target is needed after 'a*'
p:interceptorNames='host,a'|neither advice nor an advisor
p:interceptorNames='a,hots'|did you mean 'host'?
p:interceptorNames='a,host' p:proxyInterfaces='@Host'|is not an interface
p:interceptorNames='a'|a proxy needs a target or an interface
""")
  void whatSpringRefusesIsRefused(String attributes, String says) {
    assertThatThrownBy(() -> describe(Engine.SPRINGS, factoryBean(attributes)))
        .isInstanceOf(RuntimeException.class);
    assertThatThrownBy(() -> describe(Engine.OURS, factoryBean(attributes)))
        .hasMessageContaining(says);
  }

  @Test
  void aProxyFactoryBeanTellsItsTypeBeforeItMakesTheProxy() {
    var factory =
        Beans.factory(
            """
            <bean id='host' class='%1$s$Host'/><bean id='bare' class='%1$s$Bare'/>
            <bean id='all' class='%2$s' p:targetName='host'/><bean id='one' class='%2$s' p:targetName='host' p:proxyInterfaces='%1$s$Greeter'/>
            <bean id='sub' class='%2$s' p:interceptorNames='bare'/>"""
                .formatted(getClass().getName(), ProxyFactoryBean.class.getName()));
    assertThat(factory.getType("all")).isAssignableTo(Greeter.class).isAssignableTo(Other.class);
    assertThat(factory.getType("one")).isEqualTo(Greeter.class);
    assertThat(factory.getType("sub")).isEqualTo(Bare.class);
    assertThat(factory.getBeanNamesForType(Host.class)).containsExactly("host");
    assertThat(factory.getBean("all")).isInstanceOf(factory.getType("all"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
SingletonTargetSource' c:_0-ref='host'|1 2|
HotSwappableTargetSource' c:_0-ref='host'|1 2|
LazyInitTargetSource' p:targetBeanName='fresh'|1 2|
PrototypeTargetSource' p:targetBeanName='fresh'|1 1|ended at 0,ended at 0,ended at 1,ended at 1
ThreadLocalTargetSource' p:targetBeanName='fresh' p:targetClass='@Host'|1 2|ended at 2
""")
  void aTargetSource(String source, String counts, String ended) throws Exception {
    for (String use :
        List.of("p:targetSource-ref='s' p:interceptorNames='a'", "p:interceptorNames='a,s'")) {
      for (Engine engine : Engine.values()) {
        ENDED.clear();
        assertThat(
                describe(engine, factoryBean(use) + "<bean id='s' class='~target." + source + "/>"))
            .isEqualTo("interfaces +Other same hi-a1 hi-a2 " + counts);
        assertThat(String.join(",", ENDED)).as("%s", engine).isEqualTo(Objects.toString(ended, ""));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
p:beanNames='p'|class='@Host'|interfaces +Other same hi-o1-a1 hi-o2-a2 1 2
p:beanNames='x, al*'|class='@Bare' scope='prototype'|class new hi-o1-a1 hi-o1-a2 1 1
p:beanNames='p' p:proxyTargetClass='true' p:frozen='true' p:opaque='true'|class='@Host'|class +Other same hi-o1-a1 hi-o2-a2 1 2
p:beanNames='p' p:optimize='true' p:exposeProxy='true' p:order='1'|class='@Bare'|class same hi-o1-a1 hi-o2-a2 1 2
p:beanNames='p'|class='@Maker'|interfaces +Other same hi-o1-a1 hi-o2-a2 1 2
p:beanNames='&amp;p'|class='@Maker'|plain +Other same hi hi 1 2
p:beanNames='q'|class='@Host'|plain +Other same hi hi 1 2
""")
  void proxiesByBeanName(String creator, String bean, String expected) throws Exception {
    assertBoth(
        "<bean class='~framework.autoproxy.BeanNameAutoProxyCreator' p:interceptorNames='a,own' %s/><bean id='p' name='alias' %s/>"
            .formatted(creator, bean),
        expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
p:order='1'|hi-c1-a1-b1 hi-c2-a2-b2
p:usePrefix='true'|hi-a1 hi-a2
p:usePrefix='true' p:advisorBeanNamePrefix='re'|hi-b1 hi-b2
p:usePrefix='true' p:interceptorNames='own'|hi-a1-o1 hi-a2-o2
p:usePrefix='true' p:interceptorNames='own' p:applyCommonInterceptorsFirst='false'|hi-o1-a1 hi-o2-a2
""")
  void proxiesByTheAdvisorsAmongTheBeans(String creator, String greetings) throws Exception {
    assertBoth(
        """
        <bean id='d' class='~framework.autoproxy.DefaultAdvisorAutoProxyCreator' %s/><bean id='p' class='@Host'/>
        <bean id='expression' class='~aspectj.AspectJExpressionPointcutAdvisor' p:expression='execution(* greet())'>
          <property name='advice'><bean class='@Tag' c:_0='c' c:_1='3'/></property>
        </bean>
        <bean id='d.name' class='~support.NameMatchMethodPointcutAdvisor' p:mappedNames='x,gr*' p:advice-ref='a' p:order='2'/>
        <bean id='regexp' class='~support.RegexpMethodPointcutAdvisor' p:pattern='.*Host.greet' p:advice-ref='ab' p:order='1'/>"""
            .formatted(creator),
        "interfaces +Other same " + greetings + " 1 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
Host|default-impl='@Flipper'|interfaces +Other new hi hi 1 1 true/true
Bare|default-impl='@Flipper'|class new hi hi 1 1 true/true
Host|delegate-ref='one'|interfaces +Other new hi hi 1 1 true/false
Bare|delegate-ref='many'|class new hi hi 1 1 true/false
""")
  void declaredParents(String type, String delegate, String expected) throws Exception {
    assertBoth(
        """
        <bean id='p' class='@%s' scope='prototype'/><bean id='one' class='@Flipper'/><bean id='many' class='@Flipper' scope='prototype'/>
        <aop:config><aop:aspect><aop:declare-parents types-matching='*..*%1$s' implement-interface='@Latch' %s/></aop:aspect></aop:config>"""
            .formatted(type, delegate),
        expected);
  }

  @Test
  void anAdvisorHasOneInstanceOfPrototypeAdvice() throws Exception {
    assertBoth(
        "<bean id='p' class='@Host' scope='prototype'/><aop:config><aop:advisor advice-ref='own' pointcut='bean(p)'/></aop:config>",
        "interfaces +Other new hi-o1 hi-o2 1 1");
  }

  @ParameterizedTest
  @CsvSource({
    "Host,true,class +Other",
    "Host,false,interfaces +Other",
    "Bare,false,class",
    "Maker,true,interfaces"
  })
  void aScopedProxy(String type, boolean ofClass, String kind) throws Exception {
    String file =
        """
        <bean id='p' class='@%s' scope='prototype'><aop:scoped-proxy proxy-target-class='%s'/></bean>
        <aop:config><aop:advisor advice-ref='a' pointcut='execution(* greet())'/></aop:config>"""
            .formatted(type, ofClass);
    assertThat(describe(Engine.OURS, file)).isEqualTo(kind + " same hi-a1 hi-a2 1 1");
  }
}

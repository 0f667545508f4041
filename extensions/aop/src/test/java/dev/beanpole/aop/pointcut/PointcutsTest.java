package dev.beanpole.aop.pointcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.aop.ProxyFactory;
import dev.beanpole.aop.Shapes;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.advice.StaticMethodMatcherPointcutAdvisor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stock pointcuts choose the methods that Spring's do. */
@SuppressWarnings("serial")
class PointcutsTest {
  private static final List<Class<?>> TYPES =
      List.of(Shapes.Texts.class, Shapes.MoreTexts.class, Shapes.Direct.class, Shapes.Plain.class);

  private static List<String> matches(BiPredicate<Method, Class<?>> test) {
    List<String> found = new ArrayList<>();
    for (Class<?> type : TYPES) {
      for (Method method :
          Stream.concat(Stream.of(type.getMethods()), Stream.of(Shapes.Store.class.getMethods()))
              .toList()) {
        if (!method.isBridge()
            && method.getDeclaringClass() != Object.class
            && method.getDeclaringClass().isAssignableFrom(type)
            && test.test(method, type)) found.add(type.getSimpleName() + "." + method.getName());
      }
    }
    return found.stream().sorted().distinct().toList();
  }

  private static void assertSame(
      Pointcut ours, org.springframework.aop.Pointcut springs, String expected) {
    assertThat(
            matches(
                (method, type) ->
                    ours.getClassFilter().matches(type)
                        && ours.getMethodMatcher().matches(method, type)))
        .isEqualTo(
            matches(
                (method, type) ->
                    springs.getClassFilter().matches(type)
                        && springs.getMethodMatcher().matches(method, type)))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void byName() {
    var ours = new NameMatchMethodPointcut();
    ours.setMappedNames("*ear", "fi*");
    ours.setClassFilter(Shapes.Plain.class::equals);
    var springs = new org.springframework.aop.support.NameMatchMethodPointcut();
    springs.setMappedNames("*ear", "fi*");
    springs.setClassFilter(Shapes.Plain.class::equals);
    assertSame(ours, springs, "Plain.find");
  }

  @Test
  void byRegularExpression() {
    var ours = new JdkRegexpMethodPointcut();
    ours.setPatterns(".*Texts\\.k.*", " .*Direct.* ");
    ours.setExcludedPattern(".*describe");
    var springs = new org.springframework.aop.support.JdkRegexpMethodPointcut();
    springs.setPatterns(ours.getPatterns());
    springs.setExcludedPatterns(ours.getExcludedPatterns());
    assertSame(ours, springs, "Direct.find Direct.keep MoreTexts.keep Texts.keep");
  }

  @ParameterizedTest
  @CsvSource({
    "true,false,false,Texts.clear Texts.describe Texts.find Texts.keep",
    "false,true,false,Direct.find MoreTexts.keep Plain.find Texts.clear Texts.keep",
    "true,true,false,Texts.clear Texts.keep",
    "true,true,true,MoreTexts.clear MoreTexts.keep Texts.clear Texts.keep"
  })
  void byAnnotation(boolean onClass, boolean onMethod, boolean inherited, String expected) {
    Class<? extends Annotation> first = onClass ? Shapes.Marked.class : null;
    Class<? extends Annotation> second = onMethod ? Shapes.Marked.class : null;
    assertSame(
        new AnnotationMatchingPointcut(first, second, inherited),
        new org.springframework.aop.support.annotation.AnnotationMatchingPointcut(
            first, second, inherited),
        expected);
  }

  private static AspectJExpressionPointcut expression(String text) {
    var pointcut = new AspectJExpressionPointcut();
    pointcut.setExpression(text);
    return pointcut;
  }

  @Test
  void byUnionsAndIntersections() {
    var springs = new org.springframework.aop.aspectj.AspectJExpressionPointcut();
    springs.setExpression("execution(* find(..)) and within(*..*Plain)");
    assertSame(
        new ComposablePointcut((ClassFilter) Shapes.Direct.class::equals)
            .intersection((MethodMatcher) new NameMatchMethodPointcut().addMethodName("keep"))
            .union((Pointcut) expression(springs.getExpression()))
            .intersection(Pointcut.TRUE),
        new org.springframework.aop.support.ComposablePointcut(
                (org.springframework.aop.ClassFilter) Shapes.Direct.class::equals)
            .intersection(
                (org.springframework.aop.MethodMatcher)
                    new org.springframework.aop.support.NameMatchMethodPointcut()
                        .addMethodName("keep"))
            .union((org.springframework.aop.Pointcut) springs)
            .intersection(org.springframework.aop.Pointcut.TRUE),
        "Direct.keep Plain.find");
  }

  private static Shapes.Direct advised(Pointcut pointcut) {
    ProxyFactory factory = new ProxyFactory();
    factory.setTarget(new Shapes.Direct());
    factory.addAdvisor(new DefaultPointcutAdvisor(pointcut, (MethodInterceptor) call -> "advised"));
    return (Shapes.Direct) factory.getProxy();
  }

  @Test
  void aDynamicPointcutIsAskedAtEachCallAlsoWithinAComposition() {
    var negative =
        new DynamicMethodMatcherPointcut() {
          @Override
          public boolean matches(Method method, Class<?> type, Object... arguments) {
            return arguments[0] instanceof Integer number && number < 0;
          }
        };
    var typed = expression("args(text)");
    typed.setParameterNames("text");
    assertThatThrownBy(typed::isRuntime).hasMessageContaining("a name and a type");
    typed.setParameterTypes(String.class);
    Shapes.Direct either =
        advised(new ComposablePointcut((MethodMatcher) negative).union((MethodMatcher) typed));
    assertThat(Stream.of(-1, 1, "a").map(either::keep)).containsExactly("advised", 1, "advised");
    Shapes.Direct both =
        advised(
            new ComposablePointcut()
                .intersection((Pointcut) negative)
                .intersection((Pointcut) expression("args(Number)")));
    assertThat(Stream.of(-1, 1, "a").map(both::keep)).containsExactly("advised", 1, "a");
    assertThat(Stream.<Object>of(-1, "a").map(advised(typed)::keep)).containsExactly(-1, "advised");
  }

  private static Object within(Shapes.Direct direct) {
    return direct.keep("plain");
  }

  @Test
  void aControlFlowPointcutGoesByTheCaller() {
    Shapes.Direct direct = advised(new ControlFlowPointcut(PointcutsTest.class, "with*"));
    assertThat(List.of(within(direct), direct.keep("plain"))).containsExactly("advised", "plain");
    assertThat(advised(new ControlFlowPointcut(PointcutsTest.class)).keep("")).isEqualTo("advised");
    assertThat(advised(new ControlFlowPointcut(String.class)).keep("")).isEqualTo("");
  }

  @Test
  void anAdvisorMayBeItsOwnPointcut() {
    var advisor =
        new StaticMethodMatcherPointcutAdvisor((MethodInterceptor) call -> "advised") {
          @Override
          public boolean matches(Method method, Class<?> type) {
            return method.getName().equals("find");
          }
        };
    advisor.setOrder(3);
    ProxyFactory factory = new ProxyFactory(new Shapes.Direct());
    factory.addAdvisor(advisor);
    Shapes.Store<?> store = (Shapes.Store<?>) factory.getProxy();
    assertThat(List.of(store.find("", 1), store.describe(), advisor.getOrder()))
        .containsExactly("advised", "store", 3);
  }

  @Test
  void pointcutsOfTheSameSettingsAreEqual() {
    Function<String, List<Pointcut>> all =
        text -> {
          var regexp = new JdkRegexpMethodPointcut();
          regexp.setPattern(text);
          return List.of(
              regexp,
              expression("bean(" + text + ")"),
              new NameMatchMethodPointcut().addMethodName(text),
              new ControlFlowPointcut(String.class, text),
              new ComposablePointcut().union((Pointcut) regexp),
              new AnnotationMatchingPointcut(Deprecated.class, text.equals("a")));
        };
    assertThat(new HashSet<>(all.apply("a"))).hasSize(6).isEqualTo(new HashSet<>(all.apply("a")));
    assertThat(all.apply("a")).doesNotContainAnyElementsOf(all.apply("b"));
    assertThatThrownBy(() -> new AnnotationMatchingPointcut(null, null))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(new AspectJExpressionPointcut()::getMethodMatcher)
        .hasMessage("the pointcut has no expression");
  }
}

package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Sources;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What pointcut expressions match, with every kind of argument and target. */
public class MatchingTest {
  static final StringBuilder SEEN = new StringBuilder();

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Mark {
    String value() default "";
  }

  @Mark("vase")
  public static class Vase {}

  public interface Top<T> {
    @Mark("top")
    Object take(T item);
  }

  @Mark("shelf")
  public interface Shelf extends Top<Object> {
    Object count(int number, String... names);
  }

  @Mark("oak")
  public static class Oak implements Shelf {
    @Override
    public Object take(Object item) {
      return item;
    }

    @Override
    @Mark("count")
    public Object count(int number, String... names) {
      return number;
    }
  }

  public static Shelf generated() {
    return (Shelf)
        Proxy.newProxyInstance(
            Shelf.class.getClassLoader(),
            new Class<?>[] {Shelf.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "hashCode" -> 1;
                  case "equals" -> proxy == arguments[0];
                  default -> arguments == null ? "generated" : arguments[0];
                });
  }

  public static Top<Object> lambda() {
    return item -> item;
  }

  public static class Watch {
    public void any() {
      SEEN.append('+');
    }

    public void text(CharSequence x) {
      SEEN.append(x);
    }

    public void number(int x) {
      SEEN.append(x);
    }

    public void names(String[] x) {
      SEEN.append(x.length);
    }

    public void mark(Mark x) {
      SEEN.append(x.value());
    }

    public void oak(Oak x) {
      any();
    }

    public void words(List<String> x) {
      any();
    }
  }

  private static String calls(Engine engine, String bean, String method, String pointcut) {
    String file =
        """
        <bean id='watch' class='@Watch'/><bean id='oak' class='@Oak'><qualifier type='org.springframework.beans.factory.annotation.Qualifier' value='wooden'/></bean>
        <bean id='generated' class='%1$s' factory-method='generated'/><bean id='lambda' class='%1$s' factory-method='lambda'/>
        <aop:config><aop:aspect ref='watch'><aop:before method='%2$s' pointcut='%3$s'/></aop:aspect></aop:config>"""
            .formatted(
                MatchingTest.class.getName(),
                method,
                pointcut.replace("#", MatchingTest.class.getName() + "."));
    try (var started = engine.start(MatchingTest.class, file)) {
      Top<Object> top = started.get(bean);
      SEEN.setLength(0);
      Runnable task = () -> {};
      for (Object item : Arrays.asList(null, "s", 1, new Vase(), task, new String[2])) {
        assertThat(top.take(item)).isSameAs(item);
        SEEN.append('.');
      }
      if (top instanceof Shelf shelf) assertThat(shelf.count(7, "a")).isEqualTo(7);
      return SEEN.toString();
    }
  }

  /**
   * Each dot ends a call, with a null, a text, a number, a vase, a lambda and an array. Then comes
   * count().
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
oak|text|args(x)|.s.....
oak|number|args(x, ..)|......7
oak|names|args(.., x)|.....2.1
oak|any|args(Object)|+.+.+.+.+.+.
oak|any|args(String) or args(Integer)|.+.+....
oak|any|@args(#Mark)|...+...
oak|mark|@args(x)|...vase...
oak|mark|@annotation(x)|......count
oak|mark|@within(x) and args(int, *)|......oak
oak|mark|@target(x) and args(int, *)|......oak
oak|oak|target(x) and args(int, *)|......+
oak|oak|this(x)|......
oak|any|bean(wood*) and args(int, *)|......+
generated|any|execution(* #Shelf.*(..))|+.+.+.+.+.+.+
generated|any|execution(* #Top+.*(..)) and !@annotation(#Mark)|......+
generated|mark|@annotation(x)|top.top.top.top.top.top.
generated|text|args(x)|.s.....
lambda|any|execution(* #Top.*(..))|+.+.+.+.+.+.
lambda|text|bean(lambda) and args(x)|.s.....
lambda|any|target(#Top)|+.+.+.+.+.+.
""")
  void aCallIsAdvisedAsInSpring(String bean, String method, String pointcut, String expected) {
    for (Engine engine : Engine.values())
      assertThat(calls(engine, bean, method, pointcut)).as("%s", engine).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
oak|args(Runnable)|....+..
oak|args(*) and !args(String)|+..+.+.+.+.
oak|args(*) and !@args(#Mark)|+.+.+..+.+.
generated|execution(* #Shelf.*(..)) and !execution(@#Mark * *(..))|......+
""")
  void whereSpringGivesUpAnExpressionKeepsItsPlainMeaning(
      String bean, String pointcut, String expected) {
    assertThat(calls(Engine.OURS, bean, "any", pointcut + " and bean(" + bean + ")"))
        .isEqualTo(expected);
  }

  @SuppressWarnings("rawtypes")
  public static class Lists {
    public List<String> exact() {
      return List.of();
    }

    @SuppressWarnings("NonApiType")
    public ArrayList<String> narrower() {
      return new ArrayList<>();
    }

    public Collection<String> wider() {
      return List.of();
    }

    public List raw() {
      return List.of();
    }

    public List<String> nothing() {
      return null;
    }

    public List<Integer> other() {
      return List.of();
    }

    public Collection<Integer> widerOther() {
      return List.of();
    }

    public Collection widerRaw() {
      return List.of();
    }

    public Object vague() {
      return List.of();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aResultsTypeArgumentsAreThoseThatTheMethodDeclares(Engine engine) throws Exception {
    try (var started =
        engine.start(
            getClass(),
            "<bean id='watch' class='@Watch'/><bean id='lists' class='@Lists'/><aop:config><aop:aspect ref='watch'><aop:after-returning method='words' returning='x' pointcut='bean(lists)'/></aop:aspect></aop:config>")) {
      Set<String> advised = new HashSet<>();
      for (Method method : Lists.class.getDeclaredMethods()) {
        SEEN.setLength(0);
        if (!method.isSynthetic()) method.invoke(started.<Object>get("lists"));
        if (SEEN.length() > 0) advised.add(method.getName());
      }
      assertThat(advised).containsExactlyInAnyOrder("exact", "narrower", "wider", "raw", "nothing");
    }
  }

  @org.springframework.beans.factory.annotation.Qualifier("wooden")
  public static class Ash extends Oak {}

  @org.springframework.beans.factory.annotation.Qualifier("wooden")
  public static Oak elm() {
    return new Oak();
  }

  @ParameterizedTest
  @EnumSource
  void aBeanIsAlsoKnownByItsQualifier(Engine engine) {
    try (var started =
        engine.start(
            getClass(),
            """
        <bean id='ash' class='@Ash'/><bean id='elm' class='%s' factory-method='elm'/><bean id='oak' class='@Oak'/><bean id='watch' class='@Watch'/>
        <aop:config><aop:aspect ref='watch'><aop:before method='text' pointcut='bean(wooden) and args(x)'/></aop:aspect></aop:config>"""
                .formatted(getClass().getName()))) {
      SEEN.setLength(0);
      for (String name : List.of("ash", "elm", "oak")) started.<Shelf>get(name).take(name);
      assertThat(SEEN).hasToString("ashelm");
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void aClassOfAnotherLoaderIsMatchedAsATargetAndAsAnArgument(@TempDir Path folder)
      throws Exception {
    try (var loader =
            Sources.compile(
                folder,
                "package plugin; public @%s(\"pine\") class Pine implements %s<Object> { public Object take(Object item) { return item; } }"
                    .formatted(Mark.class.getCanonicalName(), Top.class.getCanonicalName()));
        var context = new GenericXmlApplicationContext()) {
      Class<?> pine = loader.loadClass("plugin.Pine");
      context.registerBeanDefinition("pine", new RootBeanDefinition(pine));
      context.load(
          Beans.xml(
              AopXml.wrap(
                  """
          <bean id='watch' class='%s'/><aop:config><aop:aspect ref='watch'>
          <aop:before method='mark' pointcut='execution(* plugin..*(..)) and @args(x)'/>
          <aop:declare-parents types-matching='plugin.*' implement-interface='java.util.RandomAccess' default-impl='java.util.ArrayList'/>
          </aop:aspect></aop:config>"""
                      .formatted(Watch.class.getName()))));
      context.refresh();
      SEEN.setLength(0);
      Top<Object> top = context.getBean("pine", Top.class);
      top.take(pine.getConstructor().newInstance());
      top.take("unmarked");
      assertThat(SEEN).hasToString("pine");
      assertThat(top).isInstanceOf(java.util.RandomAccess.class);
    }
  }
}

package dev.beanpole.samples.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.StaticApplicationContext;
import dev.beanpole.convert.ResolvableType;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.factory.StaticListableBeanFactory;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.xml.ClassPathXmlApplicationContext;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Date;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Null is taken wherever Spring's API takes it. The null checker holds the code to what is
 * declared.
 */
class NullArgumentsTest {
  private static final String PACKAGES =
      """
      aop aop.aspectj aop.aspectj.annotation aop.framework aop.framework.autoproxy aop.interceptor aop.support
      aop.support.annotation aop.target beans beans.factory beans.factory.annotation beans.factory.config
      beans.factory.support beans.factory.xml beans.propertyeditors context context.annotation context.event
      context.support core core.convert core.convert.support core.env core.io core.io.support core.metrics
      web.context web.context.request web.context.support web.filter""";

  @Test
  void eachParameterThatSpringMarksAsNullableIsSoHere() throws ClassNotFoundException {
    Set<String> refused = new TreeSet<>();
    int compared = 0;
    for (String folder : PACKAGES.split("\\s+", -1)) {
      for (String simple : SpringNames.typesIn("org.springframework." + folder)) {
        String name = "org.springframework." + folder + "." + simple;
        Class<?> springs = Classes.find(name, getClass().getClassLoader());
        // Some are of older versions, and one needs a jar that is not here.
        if (springs == null || simple.equals("ProviderCreatingFactoryBean")) continue;
        compared++;
        Set<String> both = parameters(Class.forName(SpringNames.ours(name)), false);
        both.retainAll(parameters(springs, true));
        both.forEach(parameter -> refused.add(simple + "." + parameter));
      }
    }
    assertThat(compared).isGreaterThan(200);
    assertThat(refused).isEmpty();
  }

  private static Set<String> parameters(Class<?> type, boolean nullable) {
    Set<String> found = new HashSet<>();
    for (Executable member :
        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods())).toList()) {
      if (member.isSynthetic()
          || Classes.isJdk(member.getDeclaringClass())
          || member.getName().equals("equals")) continue;
      for (int i = 0; i < member.getParameterCount(); i++) {
        if (member.getParameters()[i].getAnnotatedType().isAnnotationPresent(Nullable.class)
            == nullable)
          found.add(
              (member instanceof Method ? member.getName() : "new")
                  + Stream.of(member.getParameterTypes()).map(Class::getSimpleName).toList()
                  + i);
      }
    }
    return found;
  }

  @Test
  void nullMeansNone() {
    try (var context = new StaticApplicationContext()) {
      context.registerSingleton("one", Date.class, null);
      context.registerPrototype("many", Date.class, null);
      context.refresh();
      assertThat(context.getBean("one")).isSameAs(context.getBean("one"));
      assertThat(context.getBean("many")).isNotSameAs(context.getBean("many"));
      assertThat(context.getBeanNamesForType((ResolvableType) null)).contains("one", "many");
    }
    try (var context = new ClassPathXmlApplicationContext((String[]) null)) {
      assertThat(context.getBeanDefinitionNames()).isEmpty();
    }
    var beans = new StaticListableBeanFactory(Map.of("text", "tea"));
    assertThat(beans.getBean("text", (Class<Object>) null)).isEqualTo("tea");
    assertThat(beans.getBeanNamesForType((ResolvableType) null, true, true))
        .containsExactly("text");
    assertThat(
            ResolvableType.forClassWithGenerics(
                    Map.class, ResolvableType.forClass(String.class), null)
                .getGeneric((int[]) null)
                .resolve())
        .isEqualTo(String.class);
  }
}

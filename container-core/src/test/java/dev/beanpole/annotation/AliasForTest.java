package dev.beanpole.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AliasForTest {
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Route {
    @AliasFor("path")
    String[] value() default {};

    @AliasFor("value")
    String[] path() default {};

    int port() default 80;
  }

  @Route(port = 443)
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Secure {
    @AliasFor(annotation = Route.class, attribute = "path")
    String at() default "/";
  }

  @Secure
  @Service
  @Scope
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Admin {
    @AliasFor(annotation = Route.class)
    String value() default "/admin";

    @AliasFor(annotation = Component.class, attribute = "value")
    String name() default "";

    @AliasFor(annotation = Scope.class, attribute = "scopeName")
    String life() default "prototype";
  }

  @Route("/a")
  public static class Mirrored {}

  @Route(value = "/a", path = "/a")
  public static class Spelt {}

  @Secure(at = "/b")
  public static class Overridden {}

  @Admin(value = "/c", name = "panel")
  public static class Far {}

  @Test
  void attributesMirrorEachOtherAndOverrideAtAnyDistance() {
    try (var context =
        new AnnotationConfigApplicationContext(Mirrored.class, Overridden.class, Far.class)) {
      assertThat(
              Stream.of(context.getBeanNamesForAnnotation(Route.class))
                  .map(name -> context.findAnnotationOnBean(name, Route.class))
                  .map(route -> route.value()[0] + route.path()[0] + route.port()))
          .containsExactly("/a/a80", "/b/b443", "/c/c443");
      assertThat(context.isPrototype("panel")).isTrue();
    }
  }

  @Test
  void aMergedAnnotationEqualsOneThatIsWrittenOut() {
    try (var context = new AnnotationConfigApplicationContext(Mirrored.class)) {
      Route merged = context.findAnnotationOnBean("aliasForTest.Mirrored", Route.class);
      Route written = Spelt.class.getAnnotation(Route.class);
      assertThat(merged).isEqualTo(written).hasSameHashCodeAs(written);
      assertThat(written).isEqualTo(merged);
    }
  }
}

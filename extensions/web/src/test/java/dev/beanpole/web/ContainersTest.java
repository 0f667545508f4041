package dev.beanpole.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.aop.ProxyFactory;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.testing.Sources;
import dev.beanpole.xml.XmlBeanFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContainersTest {
  private static final int CLIENTS = 32;

  @TempDir Path folder;

  @BeforeEach
  void forgetBeans() {
    Shop.DESTROYED.clear();
  }

  private Deployment deploy(Deployment.Kind kind, Path application) throws Exception {
    return new Deployment(kind, application, Files.createDirectories(folder.resolve("work")));
  }

  private static <T> List<T> atOnce(Callable<T> client) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result : pool.invokeAll(Collections.nCopies(CLIENTS, client)))
        results.add(result.get());
      return results;
    } finally {
      pool.shutdown();
    }
  }

  /** An answer may arrive just before its request ends. */
  private static void awaitDestruction() throws InterruptedException {
    for (int i = 0; i < 1000 && Shop.DESTROYED.containsValue(0); i++) Thread.sleep(10);
  }

  @ParameterizedTest
  @CsvSource({"JETTY,false", "JETTY,true", "TOMCAT,false", "TOMCAT,true"})
  void underLoadEachClientHasItsOwnBeansAndEachIsDestroyedOnce(Deployment.Kind kind, boolean filter)
      throws Exception {
    AtomicInteger numbers = new AtomicInteger();
    try (Deployment site = deploy(kind, Shop.write(folder, Shop.BEANS, filter))) {
      atOnce(
          () -> {
            var browser = new Deployment.Browser();
            String who = "c" + numbers.incrementAndGet();
            for (int round = 1; round <= 3; round++) {
              assertThat(browser.get(site, "/add?who=" + who))
                  .isEqualTo(who.repeat(round) + " " + who);
              assertThat(browser.get(site, "/throw")).isEqualTo("status 500");
              assertThat(browser.get(site, "/later?who=" + who)).isEmpty();
              assertThat(browser.get(site, "/again?who=" + who)).isEqualTo(who + who + " 0");
            }
            return browser.get(site, "/leave");
          });
      awaitDestruction();
      assertThat(site.leftBound).hasValue(0);
    }
    assertThat(Shop.DESTROYED).hasSize(CLIENTS * 14);
    assertThat(Shop.DESTROYED.values()).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"JETTY,false", "JETTY,true", "TOMCAT,false", "TOMCAT,true"})
  void howeverARequestEndsItsBeansAreDestroyedOnce(Deployment.Kind kind, boolean filter)
      throws Exception {
    try (Deployment site = deploy(kind, Shop.write(folder, Shop.BEANS, filter))) {
      atOnce(
          () -> {
            var browser = new Deployment.Browser();
            assertThat(browser.get(site, "/again-now?who=a")).isEqualTo("aa 0");
            assertThat(browser.get(site, "/complete-now")).isEmpty();
            assertThat(browser.get(site, "/never")).isEqualTo("status 500");
            assertThat(browser.get(site, "/throw-later")).isEqualTo("status 500");
            // The error page gets a bean that has not been destroyed.
            assertThat(browser.get(site, "/refuse")).isEqualTo("status 418");
            var unused = catchThrowable(() -> browser.get(site, "/commit-and-throw"));
            return null;
          });
      awaitDestruction();
      assertThat(site.leftBound).hasValue(0);
      assertThat(Shop.DESTROYED).hasSizeGreaterThanOrEqualTo(CLIENTS * 6);
      assertThat(Shop.DESTROYED.values()).containsOnly(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anAdvisedSessionBeanKeepsItsContentsItsAdviceAndItsProvider(Deployment.Kind kind)
      throws Exception {
    Path application =
        Shop.write(
            folder,
            Shop.BEANS
                .replace("p:other-ref", "p:provider-ref='visits' p:other-ref")
                .replace(
                    "</beans>",
                    """
        <bean id='visits' class='org.springframework.beans.factory.config.ObjectFactoryCreatingFactoryBean' p:targetBeanName='scopedTarget.visit'/>
        <bean id='brackets' class='dev.beanpole.web.Shop$Brackets'/>
        <aop:config><aop:advisor advice-ref='brackets' pointcut='execution(* add(..)) and bean(scopedTarget.cart)'/></aop:config></beans>"""),
            false);
    var browser = new Deployment.Browser();
    for (String expected : List.of("[a] a", "[aa] a", "[aaa] a")) {
      try (Deployment site = deploy(kind, application)) {
        assertThat(browser.get(site, "/add?who=a")).isEqualTo(expected);
        assertThat(browser.get(site, "/provided?who=b")).isEqualTo("b");
      }
    }
    try (Deployment site = deploy(kind, application)) {
      String id = browser.get(site, "/id");
      browser.get(site, "/leave");
      assertThat(Shop.DESTROYED).containsEntry(id, 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFirstRequestsOfASessionGetOneBean(Deployment.Kind kind) throws Exception {
    try (Deployment site = deploy(kind, Shop.write(folder, Shop.BEANS, false))) {
      var browser = new Deployment.Browser();
      browser.get(site, "/enter");
      assertThat(Set.copyOf(atOnce(() -> browser.get(site, "/id"))))
          .singleElement()
          .asString()
          .startsWith("cart");
      assertThat(Shop.DESTROYED.keySet()).filteredOn(id -> id.startsWith("cart")).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSessionBeanSurvivesARestartAndIsDestroyedAfterIt(Deployment.Kind kind) throws Exception {
    Path application = Shop.write(folder, Shop.BEANS, false);
    var browser = new Deployment.Browser();
    String id;
    try (Deployment site = deploy(kind, application)) {
      id = browser.get(site, "/id");
      browser.get(site, "/add?who=a");
      browser.get(site, "/add?who=b");
    }
    assertThat(Shop.DESTROYED).containsEntry(id, 0);
    try (Deployment site = deploy(kind, application)) {
      assertThat(browser.get(site, "/add?who=c")).isEqualTo("abc c");
      browser.get(site, "/leave");
    }
    assertThat(Shop.DESTROYED).containsEntry(id, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aFailedStartFailsTheDeploymentAndLeavesNothing(Deployment.Kind kind) throws Exception {
    Path application =
        Shop.write(
            folder,
"""
<bean id='index' class='dev.beanpole.web.Shop$Note' c:kind='index' scope='application' destroy-method='end'/>
<bean id='pool' class='dev.beanpole.web.Shop$Note' c:kind='pool' p:other-ref='index' destroy-method='end'/>
<bean id='broken' class='java.util.Date' p:tiem='0'/>""",
            false);
    Throwable thrown = catchThrowable(() -> deploy(kind, application).close());
    assertThat(thrown)
        .hasMessageContaining(
            kind == Deployment.Kind.JETTY ? "/WEB-INF/applicationContext.xml:4:" : "failed");
    assertThat(Shop.DESTROYED.values()).containsExactly(1, 1);
  }

  @ParameterizedTest
  @CsvSource({"JETTY,false", "JETTY,true", "TOMCAT,false", "TOMCAT,true"})
  void patternsAndImportsStayInsideAFolderOrAWar(Deployment.Kind kind, boolean packed)
      throws Exception {
    Path application = Shop.write(folder, "<import resource='parts/**/*.xml'/>", false);
    Path parts = Files.createDirectories(application.resolve("WEB-INF/parts/deep"));
    Files.writeString(
        parts.resolve("b.xml"), "<beans><bean id='b' class='java.lang.Object'/></beans>");
    Files.writeString(
        parts.resolveSibling("a.xml"), "<beans><bean id='a' class='java.lang.Object'/></beans>");
    Files.writeString(folder.resolve("secret.txt"), "secret");
    try (Deployment site =
        deploy(
            kind,
            packed ? Deployment.pack(application, folder.resolve("shop.war")) : application)) {
      WebApplicationContext context =
          WebApplicationContextUtils.getRequiredWebApplicationContext(site.servlets);
      assertThat(context.getBeanDefinitionNames()).containsExactly("a", "b");
      assertThat(context.getResources("WEB-INF/*/?.xml"))
          .containsExactly(context.getResource("/WEB-INF/parts/a.xml"));
      assertThat(context.getResource("/WEB-INF/web.xml").isFile()).isEqualTo(!packed);
      for (String path :
          List.of(
              "../secret.txt",
              "/WEB-INF/../../secret.txt",
              "/%2e%2e/secret.txt",
              "\\..\\secret.txt")) {
        assertThat(context.getResource(path).exists()).isFalse();
        assertThatThrownBy(context.getResource(path)::getInputStream)
            .hasMessageContaining("outside the application");
      }
      assertThatThrownBy(() -> context.getResources("/../*.txt"))
          .hasMessageContaining("outside the application");
    }
  }

  @ParameterizedTest
  @CsvSource({"JETTY,false", "JETTY,true", "TOMCAT,false", "TOMCAT,true"})
  void undeployingFreesTheClassLoader(Deployment.Kind kind, boolean ownJars) throws Exception {
    WeakReference<?> loader = useAndUndeploy(kind, ownJars);
    for (int i = 0; i < 50 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(loader.get()).isNull();
  }

  private WeakReference<?> useAndUndeploy(Deployment.Kind kind, boolean ownJars) throws Exception {
    Path application =
        Shop.write(
            folder,
            Shop.BEANS.replace(
                "</beans>",
                "<bean id='task' class='app.Task' scope='request'><aop:scoped-proxy/></bean><bean class='app.Loud'/><aop:aspectj-autoproxy/></beans>"),
            false);
    Sources.compile(
            Files.createDirectories(application.resolve("WEB-INF/classes")),
            "package app; public class Task implements java.util.function.Supplier<String> { public String get() { return \"done\"; } }",
            "package app; @org.aspectj.lang.annotation.Aspect public class Loud { @org.aspectj.lang.annotation.Around(\"execution(* app.Task.get()) && target(task)\") public Object shout(org.aspectj.lang.ProceedingJoinPoint at, Task task) throws Throwable { return at.proceed() + \"!\"; } }")
        .close();
    if (ownJars)
      Deployment.addLibraries(
          application,
          BeanFactory.class,
          XmlBeanFactory.class,
          ProxyFactory.class,
          ContextLoader.class,
          MethodInterceptor.class,
          org.aspectj.lang.JoinPoint.class,
          com.ctc.wstx.stax.WstxInputFactory.class,
          org.codehaus.stax2.XMLStreamReader2.class,
          org.objectweb.asm.ClassWriter.class);
    try (Deployment site = deploy(kind, application)) {
      assertThat(new Deployment.Browser().get(site, "/task")).isEqualTo("done!");
      ClassLoader loader = site.servlets.getClassLoader();
      assertThat(
              site.servlets
                      .getAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE)
                      .getClass()
                      .getClassLoader()
                  == loader)
          .isEqualTo(ownJars);
      return new WeakReference<>(loader);
    }
  }
}

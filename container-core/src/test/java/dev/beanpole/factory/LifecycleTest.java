package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValues;
import dev.beanpole.error.BeanIsNotAFactoryException;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import dev.beanpole.lifecycle.BeanNameAware;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.DestructionAwareBeanPostProcessor;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.InitializingBean;
import dev.beanpole.lifecycle.InstantiationAwareBeanPostProcessor;
import dev.beanpole.lifecycle.MethodReplacer;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {
  private static final String HERE = LifecycleTest.class.getName() + "$";

  private final Journal journal = new Journal();

  record Oven(Journal journal)
      implements BeanNameAware,
          BeanClassLoaderAware,
          BeanFactoryAware,
          InitializingBean,
          SmartInitializingSingleton,
          DisposableBean {
    public void setHeat(int heat) {
      journal.record("setter");
    }

    @Override
    public void setBeanName(String name) {
      journal.record("name");
    }

    @Override
    public void setBeanClassLoader(ClassLoader loader) {
      journal.record("loader");
    }

    @Override
    public void setBeanFactory(BeanFactory factory) {
      journal.record("factory");
    }

    @Override
    public void afterPropertiesSet() {
      journal.record("afterPropertiesSet");
    }

    void light() {
      journal.record("init-method");
    }

    @Override
    public void afterSingletonsInstantiated() {
      journal.record("all ready");
    }

    @Override
    public void destroy() {
      journal.record("destroy");
    }

    void cool() {
      journal.record("destroy-method");
    }
  }

  record Tracer(Journal journal)
      implements InstantiationAwareBeanPostProcessor, DestructionAwareBeanPostProcessor {
    @Override
    public PropertyValues postProcessProperties(PropertyValues values, Object bean, String name) {
      journal.record("properties");
      return new MutablePropertyValues(values).add("heat", "1");
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
      journal.record("before");
      return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      journal.record("after");
      return bean;
    }

    @Override
    public void postProcessBeforeDestruction(Object bean, String name) {
      journal.record("before destruction");
    }
  }

  @Test
  void callbacksRunInSpringsOrder() {
    DefaultListableBeanFactory factory =
        journal.load(
            "<bean class='"
                + HERE
                + "Oven' c:_0-ref='journal' init-method='light' destroy-method='cool'/>");
    factory.addBeanPostProcessor(new Tracer(journal));
    factory.preInstantiateSingletons();
    factory.destroySingletons();
    assertThat(journal.events)
        .containsExactly(
            "properties",
            "setter",
            "name",
            "loader",
            "factory",
            "before",
            "afterPropertiesSet",
            "init-method",
            "after",
            "all ready",
            "before destruction",
            "destroy",
            "destroy-method");
  }

  public static class Boxing implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return name.equals("a") ? new Box(bean) : bean;
    }
  }

  @Test
  void xmlBeanFactoryAppliesDeclaredBeanProcessors() {
    assertThat(
            factory("<bean id='a' class='@Pool'/><bean class='" + HERE + "Boxing'/>").getBean("a"))
        .isInstanceOf(Box.class);
  }

  @Test
  void aCycleGetsTheEarlyWrapperAndALateOneIsAnError() {
    String cycle = Part.singleton("a", List.of(), "b") + Part.singleton("b", List.of(), "a");
    DefaultListableBeanFactory early = journal.load(cycle);
    early.addBeanPostProcessor(
        new SmartInstantiationAwareBeanPostProcessor() {
          @Override
          public Object getEarlyBeanReference(Object bean, String name) {
            return new Box(bean);
          }
        });
    assertThat(early.getBean("a"))
        .isInstanceOf(Box.class)
        .isSameAs(early.getBean("b", Part.class).held.get(0));
    DefaultListableBeanFactory late = journal.load(cycle);
    late.addBeanPostProcessor(new Boxing());
    assertThat(failure(() -> late.getBean("a"))).hasMessageContaining("[wrapped-in-cycle]");
    assertThat(late.containsSingleton("b")).isFalse();
  }

  public static class Press implements FactoryBean<Object> {
    static final AtomicInteger MADE = new AtomicInteger();

    Object mould;
    boolean shared = true;

    public Press() {
      MADE.incrementAndGet();
    }

    public void setMould(Object mould) {
      this.mould = mould;
    }

    public void setShared(boolean shared) {
      this.shared = shared;
    }

    @Override
    public Object getObject() {
      return mould == null ? null : new Box(mould);
    }

    @Override
    public Class<?> getObjectType() {
      return Box.class;
    }

    @Override
    public boolean isSingleton() {
      return shared;
    }
  }

  @Test
  void factoryBeansGiveSharedFreshOrNullProducts() {
    BeanFactory factory =
        load(
            "<bean id='one' class='"
                + HERE
                + "Press' p:mould='m'/><bean id='many' parent='one' p:shared='false'/><bean id='none' class='"
                + HERE
                + "Press'/><bean id='holder' class='@Box' c:_0-ref='none'/>");
    assertThat(factory.getBean("one")).isEqualTo(new Box("m")).isSameAs(factory.getBean("one"));
    assertThat(factory.getBean("many")).isNotSameAs(factory.getBean("many"));
    assertThat(factory.getBean("&many")).isInstanceOf(Press.class);
    assertThat(factory.getBean("holder")).isEqualTo(new Box(null));
    assertThat(failure(() -> factory.getBean("&holder")))
        .isInstanceOf(BeanIsNotAFactoryException.class);
  }

  @Test
  void aProductsTypeIsLearntWithoutSettingTheFactoryUp() {
    DefaultListableBeanFactory factory =
        journal.load(
            "<bean id='x' class='"
                + HERE
                + "Press' p:mould-ref='a'/>"
                + Part.singleton("a", List.of(), null));
    Press.MADE.set(0);
    assertThat(factory.getBeanNamesForType(Box.class)).containsExactly("x");
    assertThat(journal.events).isEmpty();
    factory.getBean("x");
    assertThat(Press.MADE).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "a"})
  void aFactoryBeanInACycleIsSetUpBeforeItIsAsked(String entry) {
    BeanFactory factory =
        journal.load(
            "<bean id='x' class='"
                + HERE
                + "Press' p:mould-ref='a'/>"
                + Part.singleton("a", List.of(), "x"));
    factory.getBean(entry);
    assertThat(factory.getBean("a", Part.class).held)
        .singleElement()
        .isSameAs(factory.getBean("x"));
  }

  @Test
  void aCustomScopeSharesAndDestroys() {
    List<Runnable> callbacks = new ArrayList<>();
    DefaultListableBeanFactory factory =
        journal.load(
            Part.element("a", "id='a' scope='visit'", Part.element("inner", "", "", ""), ""));
    assertThatThrownBy(() -> factory.getBean("a"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("no scope is registered as 'visit'");
    factory.registerScope(
        "visit",
        new SimpleThreadScope() {
          @Override
          public void registerDestructionCallback(String name, Runnable callback) {
            callbacks.add(callback);
          }
        });
    assertThat(factory.getBean("a")).isSameAs(factory.getBean("a"));
    assertThat(CompletableFuture.supplyAsync(() -> factory.getBean("a")).join())
        .isNotSameAs(factory.getBean("a"));
    callbacks.subList(0, 2).forEach(Runnable::run);
    assertThat(journal.events).endsWith("stop inner", "stop a");
  }

  abstract static class Till {
    abstract Box fresh();

    abstract Box of(String content);

    long total(long left, int right) {
      return 0;
    }
  }

  public static class Adding implements MethodReplacer {
    @Override
    public Object reimplement(Object target, Method method, Object[] arguments) {
      return (long) arguments[0] + (int) arguments[1];
    }
  }

  @Test
  void methodsCanBeLookedUpAndReplaced() {
    BeanFactory factory =
        load(
            "<bean id='box' class='@Box' scope='prototype' c:_0='b'/><bean id='adding' class='"
                + HERE
                + "Adding'/><bean id='till' class='"
                + HERE
                + "Till'><lookup-method name='fresh'/><lookup-method name='of' bean='box'/><replaced-method name='total' replacer='adding'/></bean>"
                + "<bean id='supplier' class='java.util.function.Supplier'><lookup-method name='get' bean='box'/></bean>");
    Till till = factory.getBean(Till.class);
    assertThat(till.fresh()).isEqualTo(new Box("b")).isNotSameAs(till.fresh());
    assertThat(till.of("given")).isEqualTo(new Box("given"));
    assertThat(till.total(2, 5)).isEqualTo(7);
    assertThat(factory.getBean(Supplier.class).get()).isEqualTo(new Box("b"));
    assertThat(factory.getType("till")).isEqualTo(Till.class);
  }

  public static class OwnExecutor extends ThreadPoolExecutor implements AutoCloseable {
    boolean closed;

    public OwnExecutor() {
      super(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @ParameterizedTest
  @CsvSource({"'', true", "destroy-method=\"(inferred)\", true", "destroy-method=\"\", false"})
  @Timeout(60)
  void anExecutorIsShutDownWithoutWaitingForItsTasks(String attribute, boolean shutDown) {
    var factory =
        Beans.load(
            "<bean id='timer' class='java.util.concurrent.Executors' factory-method='newSingleThreadScheduledExecutor' "
                + attribute
                + "/>");
    var timer = factory.getBean("timer", ScheduledExecutorService.class);
    Future<?> late = timer.schedule(() -> {}, 1, TimeUnit.HOURS);
    factory.destroySingletons();
    assertThat(timer.isShutdown()).isEqualTo(shutDown);
    assertThat(late).isNotDone();
    timer.shutdownNow();
  }

  @Test
  void anExecutorWithACloseOfItsOwnIsClosed() {
    var factory = Beans.load("<bean class='" + OwnExecutor.class.getName() + "'/>");
    OwnExecutor executor = factory.getBean(OwnExecutor.class);
    factory.destroySingletons();
    assertThat(executor.closed).isTrue();
    assertThat(executor.isShutdown()).isFalse();
  }
}

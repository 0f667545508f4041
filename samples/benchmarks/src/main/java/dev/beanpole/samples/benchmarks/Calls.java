package dev.beanpole.samples.benchmarks;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Calls a bean through a proxy with one interceptor, and through a request-scoped proxy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class Calls {
  static final String SCOPED =
      "<bean id='counter' class='"
          + Counter.class.getName()
          + "' scope='request'><aop:scoped-proxy/></bean>";

  /** The target. */
  public static class Counter implements IntSupplier {
    private int count;

    @Override
    public int getAsInt() {
      return count++ & 63;
    }
  }

  @Param({"beanpole", "spring"})
  public String side = "";

  @Param({"interface", "class", "request"})
  public String file = "";

  private IntSupplier proxy = () -> 0;

  @Setup
  public void start() {
    boolean spring = side.equals("spring");
    proxy =
        (IntSupplier)
            (file.equals("request")
                ? (spring ? springScoped() : ownScoped())
                : spring ? springProxy() : ownProxy());
  }

  private Object ownProxy() {
    var factory = new dev.beanpole.aop.ProxyFactory(new Counter());
    factory.setProxyTargetClass(file.equals("class"));
    factory.addAdvice((MethodInterceptor) call -> call.proceed());
    return factory.getProxy();
  }

  private Object springProxy() {
    var factory = new org.springframework.aop.framework.ProxyFactory(new Counter());
    factory.setProxyTargetClass(file.equals("class"));
    factory.addAdvice((MethodInterceptor) call -> call.proceed());
    return factory.getProxy();
  }

  private static Object ownScoped() {
    var context = new dev.beanpole.web.XmlWebApplicationContext();
    context.setServletContext(fake(ServletContext.class));
    context.setConfigLocation("classpath:scoped.xml");
    context.refresh();
    dev.beanpole.web.RequestContextHolder.setRequestAttributes(
        new dev.beanpole.web.ServletRequestAttributes(request()));
    return context.getBean("counter");
  }

  private static Object springScoped() {
    var context = new org.springframework.web.context.support.XmlWebApplicationContext();
    context.setServletContext(fake(ServletContext.class));
    context.setConfigLocation("classpath:scoped.xml");
    context.refresh();
    org.springframework.web.context.request.RequestContextHolder.setRequestAttributes(
        new org.springframework.web.context.request.ServletRequestAttributes(request()));
    return context.getBean("counter");
  }

  /** Keeps its attributes in a map, as a container's request does. */
  private static HttpServletRequest request() {
    Map<String, Object> attributes = new ConcurrentHashMap<>();
    return new jakarta.servlet.http.HttpServletRequestWrapper(fake(HttpServletRequest.class)) {
      @Override
      public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
      }

      @Override
      public void setAttribute(String name, Object value) {
        attributes.put(name, value);
      }
    };
  }

  private static <T> T fake(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getReturnType() == Enumeration.class
                    ? Collections.emptyEnumeration()
                    : method.getName().equals("hashCode") ? (Object) 0 : null));
  }

  @TearDown
  public void check() {
    if (((call() + 1) & 63) != call())
      throw new IllegalStateException(side + " called other objects");
  }

  @Benchmark
  public int call() {
    return proxy.getAsInt();
  }
}

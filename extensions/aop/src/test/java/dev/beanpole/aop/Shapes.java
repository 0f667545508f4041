package dev.beanpole.aop;

import java.io.IOException;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;

/**
 * Classes in the hierarchies that make pointcuts hard: generic, bridged, covariant, inherited and
 * defaulted.
 */
public final class Shapes {
  private Shapes() {}

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Marked {}

  @Retention(RetentionPolicy.RUNTIME)
  @Inherited
  public @interface Passed {}

  public interface Store<T> {
    T keep(T item);

    Object find(String key, int count);

    default String describe() {
      return "store";
    }
  }

  @Passed
  public abstract static class Base<T> implements Store<T> {
    @Override
    public T keep(T item) {
      return item;
    }

    @Marked
    public void clear() {}

    protected int size() {
      return 1;
    }
  }

  @Marked
  public static class Texts extends Base<String> {
    @Override
    @Marked
    public String keep(String item) {
      return item + "!";
    }

    @Override
    public String find(String key, int count) {
      if (count < 0) throw new IllegalStateException("negative");
      return key;
    }
  }

  public static class MoreTexts extends Texts {
    @Override
    public void clear() {}

    @Override
    public String describe() {
      return "more";
    }
  }

  public static class Direct implements Store<Object> {
    @Override
    public Object keep(Object item) {
      return item;
    }

    @Override
    @Marked
    public Object find(String key, int count) {
      return count;
    }
  }

  public interface Shelf extends Store<String> {
    @Marked
    int count();
  }

  /** Returns a target that is itself a proxy, as a generated repository is. */
  public static Shelf shelf() {
    return (Shelf)
        Proxy.newProxyInstance(
            Shelf.class.getClassLoader(),
            new Class<?>[] {Shelf.class},
            (proxy, method, arguments) ->
                method.getReturnType() == int.class ? (Object) 3 : "shelf");
  }

  static class Hidden {
    public void clear() {}
  }

  public static class Plain extends Hidden {
    public CharSequence keep(CharSequence item) {
      return item;
    }

    @Marked
    public Object find(String key, int count) throws IOException {
      if (count < 0) throw new IOException("negative");
      return key;
    }

    int size() {
      return 2;
    }
  }

  /** An aspect that writes down what it sees. */
  public static class Notes {
    private final String name;
    private final List<String> seen;

    public Notes(String name, List<String> seen) {
      this.name = name;
      this.seen = seen;
    }

    public void before(JoinPoint at) {
      seen.add(name + " before " + at.getSignature().toShortString());
    }

    public void after(JoinPoint at) {
      seen.add(name + " after " + Arrays.toString(at.getArgs()));
    }

    public void returning(String result) {
      seen.add(name + " returned " + result);
    }

    public void throwing(RuntimeException thrown) {
      seen.add(name + " threw " + thrown.getMessage());
    }

    public Object around(ProceedingJoinPoint at) throws Throwable {
      seen.add(name + " in " + at);
      try {
        return at.proceed();
      } finally {
        seen.add(name + " out");
      }
    }
  }
}

package dev.beanpole.factory.internal.spi;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.internal.reflect.Types;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that is wired by type.
 *
 * @param name the parameter's or field's name, which breaks ties
 * @param requester the bean that is being wired
 * @param eager whether factory beans may be made to learn their products' types
 * @param qualifiers what annotations say about the place
 */
public record Dependency(
    Type type,
    @Nullable String name,
    @Nullable String requester,
    boolean required,
    boolean eager,
    Qualifiers qualifiers)
    implements Serializable {
  private record Unqualified() implements Qualifiers, Serializable {}

  /** What a qualifier asks for, in a form by which many beans can be indexed. */
  public interface Mark {
    /** Marks of equal kinds get the same offers from a bean. */
    Object kind();

    Object value();

    /** Returns the name of a bean that suits even if it offers nothing, or null. */
    @Nullable String name();

    /** Returns the values that a bean answers to, apart from its name. */
    Collection<?> offeredBy(
        String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type);
  }

  /** Narrows the candidates for a place. */
  public interface Qualifiers {
    Qualifiers NONE = new Unqualified();

    /** Returns a qualifier's text, which breaks a tie in favour of the bean of that name. */
    default @Nullable String suggestedName() {
      return null;
    }

    /**
     * Returns marks of which a bean must offer one to suit the place, unless it has one's name.
     * None means that any might.
     */
    default List<Mark> marks() {
      return List.of();
    }

    /** Returns why the bean does not suit the place, or null if it does. */
    default @Nullable String objection(
        String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
      return null;
    }

    /** Returns the value to inject in place of a look-up, as a definition would hold it. */
    default @Nullable Object fixedValue(Dependency dependency) {
      return null;
    }
  }

  public static Dependency of(Type type) {
    return new Dependency(type, null, null, true, true, Qualifiers.NONE);
  }

  /** Returns the same place in a given bean. */
  public Dependency by(@Nullable String bean) {
    return new Dependency(type, name, bean, required, eager, qualifiers);
  }

  /** Returns the same place, asking for what its type wraps. */
  public Dependency wrapped(Type inner, boolean needed) {
    return new Dependency(inner, name, requester, needed, eager, qualifiers);
  }

  /** The JDK's generic types cannot be serialised, and ours can. */
  private Object writeReplace() {
    return wrapped(Types.resolve(type, Object.class), required);
  }
}

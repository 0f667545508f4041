package dev.beanpole.convert.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Delegation;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value to a type: by a registered editor, else by the conversion service, else by the
 * built-in rules. Failure is a {@link Mismatch}.
 */
public final class Conversions {
  /** The user's conversion service. */
  public interface Service {
    boolean canConvert(Class<?> source, Class<?> target);

    @Nullable Object convert(Object value, Class<?> target);
  }

  /** A conversion service that also goes by the annotations of a value's place. */
  public interface ByPlace {
    /**
     * Returns the service for a field, a parameter, or with the index -1 a setter's property. It is
     * null if there is no annotation.
     */
    @Nullable Service at(Member member, int index);
  }

  /** Converts between our types and another library's. */
  public interface ForeignTypes {
    boolean isResource(Class<?> type);

    boolean mayAdapt(Class<?> from, Class<?> to);

    /** Returns null if the value cannot be had as the type. */
    @Nullable Object adapt(Object value, Class<?> type);
  }

  // Set while the container is configured, and read by any thread.
  private volatile @Nullable Editors editors;
  private volatile @Nullable Service service;
  private volatile @Nullable ByPlace byPlace;
  private volatile @Nullable ResourceLoader resources;
  private volatile @Nullable ClassLoader classLoader;
  private volatile @Nullable UnaryOperator<String> locationResolver;
  private volatile @Nullable ForeignTypes foreign;
  private final Map<Class<?>, Optional<Class<?>>> conventionalEditors = new ConcurrentHashMap<>();
  private volatile boolean dry;

  private static volatile @Nullable Function<Object, Conversions> access;

  /** Called by the public converter, whose conversions the factory shares. */
  public static void installAccess(Function<Object, Conversions> installed) {
    access = installed;
  }

  public static Conversions of(Object simpleTypeConverter) {
    return requireNonNull(access).apply(simpleTypeConverter);
  }

  /** From now on runs none of the user's code, and gives a {@link Standin} in its place. */
  public void makeDry() {
    dry = true;
  }

  public void copyFrom(Conversions other) {
    Editors theirs = other.editors;
    if (theirs != null) editors().addAll(theirs);
    service = other.service;
    byPlace = other.byPlace;
    resources = other.resources;
    classLoader = other.classLoader;
    locationResolver = other.locationResolver;
    foreign = other.foreign;
  }

  public synchronized Editors editors() {
    Editors present = editors;
    if (present == null) {
      present = new Editors();
      editors = present;
    }
    return present;
  }

  public void setService(@Nullable Service service, @Nullable ByPlace byPlace) {
    this.service = service;
    this.byPlace = byPlace;
  }

  /** Returns the conversions for one place, as {@link ByPlace#at} names it. */
  public Conversions at(@Nullable Member member, int index) {
    ByPlace places = byPlace;
    Service own = places == null || member == null || dry ? null : places.at(member, index);
    if (own == null) return this;
    Conversions copy = new Conversions();
    copy.copyFrom(this);
    copy.setService(own, null);
    return copy;
  }

  public void setClassLoader(ClassLoader classLoader) {
    this.classLoader = classLoader;
  }

  public void setResources(ResourceLoader resources) {
    this.resources = resources;
  }

  /** Sets what fills the placeholders in a location. */
  public void setLocationResolver(UnaryOperator<String> locationResolver) {
    this.locationResolver = locationResolver;
  }

  public void setForeignTypes(ForeignTypes foreign) {
    this.foreign = foreign;
  }

  /** Tells whether the user's code has a say in conversions. */
  public boolean isCustomized() {
    return editors != null || service != null;
  }

  boolean isDry() {
    return dry;
  }

  public ResourceLoader resources() {
    ResourceLoader chosen = resources;
    return chosen != null ? chosen : new DefaultResourceLoader(classLoader);
  }

  String location(String text) {
    if (!text.contains("${") && !text.contains("$<")) return text;
    UnaryOperator<String> resolver = locationResolver;
    return resolver != null ? resolver.apply(text) : Placeholders.fromSystem(text);
  }

  /**
   * Returns one of our objects as another library's type or the other way round, or null if it
   * cannot be that.
   */
  public @Nullable Object adapt(Object value, Class<?> type) {
    ForeignTypes other = foreign;
    return other == null ? null : other.adapt(value, type);
  }

  boolean isResource(Class<?> type) {
    ForeignTypes other = foreign;
    return type == Resource.class || (other != null && other.isResource(type));
  }

  /** Converts a value. The path of its property, if any, selects editors. */
  public @Nullable Object convert(@Nullable Object value, Type target, @Nullable String path) {
    if ((value instanceof Collection || value instanceof Map) && isDeferred(value, target))
      return value;
    return !isCustomized() && fitsAsIs(value, target) ? value : change(value, target, path);
  }

  /** To look into a lazy or a scoped collection would make it, and to copy it would pin it. */
  private static boolean isDeferred(Object value, Type target) {
    Delegation delegation =
        Classes.isGenerated(value.getClass()) ? Proxies.delegationOf(value) : null;
    return delegation != null
        && delegation.fixedTarget() == null
        && Types.raw(target).isInstance(value);
  }

  /** Most values need no conversion. For an array or a map, only converting it tells. */
  private static boolean fitsAsIs(@Nullable Object value, Type type) {
    if (value == null || value instanceof Standin || !Types.raw(type).isInstance(value))
      return false;
    if (value instanceof String) return true;
    if (!(value instanceof Collection<?> items))
      return !(value instanceof Map || value.getClass().isArray());
    if (!Collection.class.isAssignableFrom(Types.raw(type))) return true;
    Type element = Types.argument(type, Collection.class, 0);
    if (Types.raw(element) == Object.class) return true;
    for (Object item : items) {
      if (!fitsAsIs(item, element)) return false;
    }
    return true;
  }

  private @Nullable Object change(@Nullable Object value, Type target, @Nullable String path) {
    Type type = Types.bound(target);
    Class<?> raw = Types.raw(type);
    if (value instanceof Standin standin) return judge(standin, type);
    Editors registered = editors;
    Object editor = registered == null ? null : registered.lookUp(raw, path);
    if (editor != null) return edit(editor, value, type, path);
    Service converters = service;
    // A container's elements come back here one by one, with their generic types.
    if (converters == null
        || value == null
        || !converters.canConvert(value.getClass(), raw)
        || (Containers.handles(raw) && Containers.handles(value.getClass()))) {
      return builtIn(value, type, path);
    }
    if (dry) return new Standin(type, false);
    Object converted;
    try {
      converted = raw == Optional.class ? value : converters.convert(value, raw);
    } catch (RuntimeException e) {
      return builtInOr(serviceFailure(value, type, e), value, type, path);
    }
    try {
      return builtIn(converted, type, path);
    } catch (Mismatch e) {
      throw value instanceof String text ? e.within(text, type) : e;
    }
  }

  private static Mismatch serviceFailure(Object value, Type type, RuntimeException thrown) {
    if (!(thrown instanceof TypeMismatchException))
      return Mismatch.thrownBy("the converter", value, type, thrown);
    // The service's own exception quotes the value, so only what lies behind it is kept.
    Throwable cause = thrown.getCause();
    if (cause == null) return new Mismatch(value, type, "");
    return Classes.isJdk(Types.raw(type))
        ? Mismatch.refused(value, type, "", cause)
        : Mismatch.thrownBy("the converter", value, type, cause);
  }

  private @Nullable Object builtInOr(
      Mismatch failure, Object value, Type type, @Nullable String path) {
    try {
      return builtIn(value, type, path);
    } catch (Mismatch e) {
      throw failure;
    }
  }

  private @Nullable Object edit(
      Object editor, @Nullable Object value, Type type, @Nullable String path) {
    if (dry) return new Standin(type, false);
    Object edited = Editors.edit(editor, value, type);
    if (edited == value && value instanceof String[] parts && !Types.raw(type).isArray())
      return edit(editor, String.join(",", parts), type, path);
    if (value instanceof String
        && !Classes.accepts(Types.raw(type), edited)
        && !Containers.handles(Types.raw(type))
        && !(edited instanceof Number)) {
      throw new Mismatch(value, type, "the editor returned " + Mismatch.show(edited, true));
    }
    return builtIn(edited, type, edited == value ? path : null);
  }

  private @Nullable Object builtIn(@Nullable Object value, Type type, @Nullable String path) {
    Class<?> raw = Types.raw(type);
    if (raw == Optional.class && !(value instanceof Optional))
      return Optional.ofNullable(convert(value, Types.argument(type, Optional.class, 0), path));
    if (value == null) {
      if (raw.isPrimitive()) throw new Mismatch(null, type, "");
      return null;
    }
    if (Containers.handles(raw)
        && (raw.isInstance(value)
            || Classes.isJdk(raw)
            || raw.isArray()
            || !(value instanceof String))) return Containers.convert(value, type, path, this);
    if (Classes.accepts(raw, value)) return value;
    if (value instanceof String text) return fromText(text, type, path);
    Object converted =
        value instanceof Number number ? Scalars.convert(number, raw) : Scalars.NOT_SCALAR;
    if (converted != Scalars.NOT_SCALAR) return converted;
    if (raw == String.class && Classes.isPrimitiveOrWrapper(value.getClass()))
      return value.toString();
    if (value instanceof String[] parts && (raw == String.class || Locations.handles(raw)))
      return builtIn(String.join(",", parts), type, path);
    if (value.getClass().isArray() && Array.getLength(value) == 1)
      return convert(Array.get(value, 0), type, path);
    Object adapted = adapt(value, raw);
    if (adapted != null) return adapted;
    Class<?> editor = conventionalEditor(raw);
    Object edited = editor == null || dry ? null : Editors.edit(editor, value, type);
    if (raw.isInstance(edited)) return edited;
    throw new Mismatch(value, type, "");
  }

  private @Nullable Object fromText(String text, Type type, @Nullable String path) {
    Class<?> raw = Types.raw(type);
    Object scalar = Scalars.parse(text, raw);
    if (scalar != Scalars.NOT_SCALAR) return scalar;
    if (raw == Class.class) return text.isBlank() ? null : loadClass(text);
    if (Locations.handles(raw))
      return dry && raw != Resource.class
          ? new Standin(type, false)
          : Locations.convert(text, raw, this);
    if (isResource(raw)) return builtIn(Locations.convert(text, Resource.class, this), type, path);
    Class<?> editor = conventionalEditor(raw);
    if (editor != null) return edit(editor, text, type, path);
    return NamedValues.convert(text, raw, loader(), dry);
  }

  private ClassLoader loader() {
    ClassLoader chosen = classLoader;
    return chosen != null ? chosen : Classes.defaultLoader();
  }

  private Class<?> loadClass(String name) {
    try {
      // A class that is present is meant as it is written, as when a library is given one of
      // Spring's.
      Class<?> present = Classes.find(name.strip(), loader());
      return present != null ? present : SpringNames.load(name, loader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw Mismatch.refused(name, Class.class, "there is no such class", e);
    }
  }

  /** Finds {@code FooEditor} beside {@code Foo}. */
  private @Nullable Class<?> conventionalEditor(Class<?> type) {
    if (Classes.isJdk(type)) return null;
    Optional<Class<?>> known = conventionalEditors.get(type);
    if (known == null) {
      Class<?> editor = Classes.find(type.getName() + "Editor", type.getClassLoader());
      known = editor != null && Editors.isEditor(editor) ? Optional.of(editor) : Optional.empty();
      conventionalEditors.put(type, known);
    }
    return known.orElse(null);
  }

  /** Decides whether some object of the stand-in's type could convert. */
  private Standin judge(Standin standin, Type type) {
    Class<?> wanted = Classes.wrap(Types.raw(type));
    Class<?> known = Standin.classOf(standin);
    if (wanted.isAssignableFrom(known)) return standin;
    ForeignTypes other = foreign;
    boolean possible =
        standin.couldBe(wanted)
            || (other != null && other.mayAdapt(known, wanted))
            || isCustomized()
            || standin.couldBe(String.class)
            || known.isArray()
            || wanted == Optional.class
            || (Number.class.isAssignableFrom(wanted)
                && (Number.class.isAssignableFrom(known) || known.isAssignableFrom(Integer.class)))
            || (wanted == String.class && Classes.isPrimitiveOrWrapper(known))
            || (Map.class.isAssignableFrom(wanted) && standin.couldBe(Map.class))
            || (isResource(wanted) && standin.couldBe(Resource.class))
            || conventionalEditor(wanted) != null;
    if (!possible && (wanted.isArray() || Collection.class.isAssignableFrom(wanted))) {
      if (!standin.couldBe(Collection.class))
        judge(
            standin,
            wanted.isArray() ? Types.component(type) : Types.argument(type, Collection.class, 0));
      possible = true;
    }
    if (!possible) throw new Mismatch(standin, type, "");
    return new Standin(type, false);
  }
}

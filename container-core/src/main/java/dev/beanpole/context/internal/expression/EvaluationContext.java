package dev.beanpole.context.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.ConversionService;
import dev.beanpole.convert.DefaultConversionService;
import dev.beanpole.env.Environment;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.ConfigurableBeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What expressions can reach: beans, classes and conversions. */
final class EvaluationContext {
  final Container container;
  final BeanFactory factory;
  final Map<String, Object> variables;

  /** The element that a selection or projection is at, inside one. */
  final @Nullable Element element;

  /** An element of a collection, which may be null. */
  record Element(@Nullable Object value) {}

  /** What one evaluation has done so far. */
  static final class Progress {
    boolean readOutside;
    int steps;
  }

  final Progress progress;
  private final ConversionService standard;

  // The names that java.lang completes. Seeking one as written searches the whole class path.
  private final Set<String> shortNames;

  EvaluationContext(DefaultListableBeanFactory factory, Map<String, Object> variables) {
    this.variables = variables;
    this.container = Container.of(factory);
    this.factory = factory;
    this.standard = new DefaultConversionService();
    this.shortNames = ConcurrentHashMap.newKeySet();
    this.element = null;
    this.progress = new Progress();
  }

  private EvaluationContext(EvaluationContext outer, @Nullable Element element, Progress progress) {
    this.variables = outer.variables;
    this.container = outer.container;
    this.factory = outer.factory;
    this.standard = outer.standard;
    this.shortNames = outer.shortNames;
    this.element = element;
    this.progress = progress;
  }

  /** Returns a context for one evaluation. */
  EvaluationContext begin() {
    return new EvaluationContext(this, null, new Progress());
  }

  /** Returns the context in which bare names are members of an element. */
  EvaluationContext at(@Nullable Object value, int position) {
    if (++progress.steps % 1024 == 0 && progress.steps > Limit.EXPRESSION_STEPS.get())
      throw new ExpressionException(
          position, Limit.EXPRESSION_STEPS.exceededBy("the work of selecting and projecting"));
    return new EvaluationContext(this, new Element(value), progress);
  }

  /** Returns the context in which bare names are beans again, as they are in an index. */
  EvaluationContext atRoot() {
    return element == null ? this : new EvaluationContext(this, null, progress);
  }

  /** Notes a value that the expression has got hold of, and returns it. */
  @Nullable Object seen(@Nullable Object value) {
    progress.readOutside =
        progress.readOutside
            || value instanceof Environment
            || value == System.getProperties()
            || value == System.getenv()
            || (!(value instanceof Number)
                && container.diagnostics().origins().isFromOutside(value));
    return value;
  }

  ClassCache classes() {
    return container.classes();
  }

  boolean contains(String bean) {
    return container.oracle().contains(bean) || container.beans().contextual(bean) != null;
  }

  @Nullable Object bean(String name, int position) {
    if (container.oracle().contains(name)) return NullBean.unwrap(container.beans().bean(name));
    Object contextual = container.beans().contextual(name);
    if (contextual != null) return contextual;
    if (name.equals("beanFactory")) return factory;
    throw new ExpressionException(
        position,
        "no bean is named '" + name + "'",
        container.beans().unknown(name, null).getProblems().get(0).notes(),
        null);
  }

  Class<?> type(String name, int position) {
    Class<?> type = shortNames.contains(name) ? null : find(name);
    if (type != null) return type;
    type = find("java.lang." + name);
    if (type == null)
      throw new ExpressionException(position, "the class '" + name + "' is not on the class path");
    shortNames.add(name);
    return type;
  }

  private @Nullable Class<?> find(String name) {
    try {
      return container.settings().load(name);
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private ConversionService service() {
    ConversionService own = ((ConfigurableBeanFactory) factory).getConversionService();
    return own != null ? own : standard;
  }

  boolean canConvert(@Nullable Object value, Class<?> type) {
    return value == null
        ? !type.isPrimitive()
        : service().canConvert(value.getClass(), type)
            || container.conversions().adapt(value, type) != null;
  }

  /** The converter's exception quotes the value, which may be a secret, so it is not kept. */
  @Nullable Object convert(@Nullable Object value, Type type, int position) {
    Class<?> raw = Types.raw(type);
    try {
      Object converted = Classes.accepts(raw, value) ? value : change(value, raw);
      return type instanceof Class
          ? converted
          : container.conversions().convert(converted, type, null);
    } catch (RuntimeException e) {
      throw new ExpressionException(
          position, "cannot convert " + describe(value) + " to " + Types.name(type));
    }
  }

  private @Nullable Object change(@Nullable Object value, Class<?> type) {
    Object adapted =
        value == null || service().canConvert(value.getClass(), type)
            ? null
            : container.conversions().adapt(value, type);
    return adapted != null ? adapted : service().convert(value, type);
  }

  boolean truth(@Nullable Object value, int position) {
    return (Boolean) requireNonNull(convert(value, boolean.class, position));
  }

  int integer(@Nullable Object value, int position) {
    return (Integer) requireNonNull(convert(value, int.class, position));
  }

  /** Returns a value as it reads when it is joined to text. */
  String text(@Nullable Object value, int position) {
    return String.valueOf(
        value != null && canConvert(value, String.class)
            ? convert(value, String.class, position)
            : value);
  }

  static String describe(@Nullable Object value) {
    return value == null ? "null" : Types.name(Classes.userClass(value.getClass()));
  }
}

package dev.beanpole.convert;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.PathAccess;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.PropertyValues;
import dev.beanpole.error.BeanInstantiationException;
import dev.beanpole.error.InvalidPropertyException;
import dev.beanpole.error.NotReadablePropertyException;
import dev.beanpole.error.NotWritablePropertyException;
import dev.beanpole.error.NullValueInNestedPathException;
import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard {@link BeanWrapper}. It is not thread-safe. */
public final class BeanWrapperImpl extends SimpleTypeConverter implements BeanWrapper {
  private final ClassCache classes = new ClassCache();
  private @Nullable Object wrapped;
  private boolean autoGrow;
  private int growLimit = Limit.LIST_GROWTH.get();

  /** Wraps nothing until {@link #setWrappedInstance} is called. */
  public BeanWrapperImpl() {}

  public BeanWrapperImpl(Object object) {
    this.wrapped = requireNonNull(object);
  }

  /** Wraps a new instance of the class. */
  public BeanWrapperImpl(Class<?> type) {
    try {
      this.wrapped = Members.instantiate(type);
    } catch (ReflectiveOperationException e) {
      boolean threw = e instanceof InvocationTargetException;
      throw new BeanInstantiationException(
          type,
          threw ? "its constructor threw" : "it needs a constructor without parameters",
          threw ? e.getCause() : e);
    }
  }

  public void setWrappedInstance(Object object) {
    this.wrapped = requireNonNull(object);
  }

  @Override
  public Object getWrappedInstance() {
    if (wrapped == null) throw new IllegalStateException("no object is wrapped");
    return wrapped;
  }

  @Override
  public Class<?> getWrappedClass() {
    return getWrappedInstance().getClass();
  }

  private PathAccess access(String path) {
    return new PathAccess(getWrappedInstance(), path, classes, conversions, autoGrow, growLimit);
  }

  @Override
  public boolean isReadableProperty(String path) {
    try {
      return access(path).isReadable();
    } catch (InvalidPropertyException | Mismatch e) {
      return false;
    }
  }

  @Override
  public boolean isWritableProperty(String path) {
    try {
      return access(path).isWritable();
    } catch (InvalidPropertyException | Mismatch e) {
      return false;
    }
  }

  @Override
  public @Nullable Class<?> getPropertyType(String path) {
    try {
      return access(path).type();
    } catch (InvalidPropertyException | Mismatch e) {
      return null;
    }
  }

  @Override
  public @Nullable Object getPropertyValue(String path) {
    try {
      return access(path).get();
    } catch (NotWritablePropertyException e) {
      throw new NotReadablePropertyException(e.getBeanClass(), path, e.getProblems().get(0));
    } catch (Mismatch e) {
      throw e.toException(path);
    }
  }

  @Override
  public void setPropertyValue(String path, @Nullable Object value) {
    try {
      access(path).set(value);
    } catch (NotReadablePropertyException e) {
      throw new NotWritablePropertyException(e.getBeanClass(), path, e.getProblems().get(0));
    } catch (Mismatch e) {
      throw e.toException(path);
    }
  }

  @Override
  public void setPropertyValue(PropertyValue property) {
    setPropertyValues(new MutablePropertyValues().addPropertyValue(property));
  }

  @Override
  public void setPropertyValues(Map<?, ?> values) {
    setPropertyValues(new MutablePropertyValues(values));
  }

  @Override
  public void setPropertyValues(PropertyValues values) {
    setPropertyValues(values, false);
  }

  @Override
  public void setPropertyValues(PropertyValues values, boolean ignoreUnknown) {
    setPropertyValues(values, ignoreUnknown, false);
  }

  @Override
  public void setPropertyValues(
      PropertyValues values, boolean ignoreUnknown, boolean ignoreInvalid) {
    TypeMismatchException first = null;
    for (PropertyValue property : values) {
      try {
        setPropertyValue(property.getName(), property.getValue());
      } catch (NotWritablePropertyException e) {
        if (!ignoreUnknown && !property.isOptional()) throw e;
      } catch (NullValueInNestedPathException e) {
        if (!ignoreInvalid) throw e;
      } catch (TypeMismatchException e) {
        if (first == null) first = e;
        else first.addSuppressed(e);
      }
    }
    if (first != null) throw first;
  }

  @Override
  public boolean isAutoGrowNestedPaths() {
    return autoGrow;
  }

  @Override
  public void setAutoGrowNestedPaths(boolean autoGrow) {
    this.autoGrow = autoGrow;
  }

  @Override
  public int getAutoGrowCollectionLimit() {
    return growLimit;
  }

  @Override
  public void setAutoGrowCollectionLimit(int limit) {
    this.growLimit = limit;
  }
}

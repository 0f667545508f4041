package dev.beanpole.spring.internal.definition;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.GenericBeanDefinition;
import dev.beanpole.definition.ManagedArray;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.AutowiredPropertyMarker;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.MethodOverride;
import org.springframework.beans.factory.support.ReplaceOverride;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/**
 * Writes one of Spring's definitions into one of ours.
 *
 * @param position where a definition is said to stand that has no position of its own
 */
public record FromSpring(@Nullable Object position, ClassLoader loader) {
  /** These go by their names, which stand for ours. Otherwise members would be injected twice. */
  private static final Set<String> OUR_JOBS =
      Set.of(
          "org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor",
          "org.springframework.context.annotation.CommonAnnotationBeanPostProcessor",
          "org.springframework.context.annotation.ConfigurationClassPostProcessor");

  AbstractBeanDefinition fill(
      AbstractBeanDefinition to, org.springframework.beans.factory.config.BeanDefinition given) {
    if (!(given instanceof org.springframework.beans.factory.support.AbstractBeanDefinition from))
      throw unsupported("a definition of the " + given.getClass(), given.getSource());
    refuseWhatWeLack(from);
    boolean configured =
        from.hasPropertyValues() && SpringNames.isOursUnlessConfigured(from.getBeanClassName());
    if (from.hasBeanClass() && (configured || !OUR_JOBS.contains(from.getBeanClassName())))
      to.setBeanClass(from.getBeanClass());
    else to.setBeanClassName(from.getBeanClassName());
    to.setParentName(from.getParentName());
    to.setScope(from.getScope());
    to.setAbstract(from.isAbstract());
    if (from.getLazyInit() != null) to.setLazyInit(from.isLazyInit());
    boolean prefers =
        from instanceof org.springframework.beans.factory.support.RootBeanDefinition root
            && root.getPreferredConstructors() != null;
    to.setAutowireMode(
        prefers ? AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR : from.getAutowireMode());
    to.setDependencyCheck(from.getDependencyCheck());
    to.setDependsOn(from.getDependsOn());
    to.setAutowireCandidate(from.isAutowireCandidate());
    to.setPrimary(from.isPrimary());
    if (Versions.HAS_FALLBACK) to.setFallback(from.isFallback());
    to.setInstanceSupplier(from.getInstanceSupplier());
    to.setFactoryBeanName(from.getFactoryBeanName());
    to.setFactoryMethodName(from.getFactoryMethodName());
    to.setInitMethodName(from.getInitMethodName());
    to.setDestroyMethodName(from.getDestroyMethodName());
    to.setEnforceInitMethod(from.isEnforceInitMethod());
    to.setEnforceDestroyMethod(from.isEnforceDestroyMethod());
    to.setSynthetic(from.isSynthetic());
    to.setRole(from.getRole());
    to.setDescription(from.getDescription());
    to.setResourceDescription(from.getResourceDescription());
    to.setSource(
        from.getSource() instanceof SourceLocation
            ? from.getSource()
            : to.getSource() != null ? to.getSource() : position);
    for (String name : to.attributeNames()) to.removeAttribute(name);
    for (String name : from.attributeNames()) to.setAttribute(name, from.getAttribute(name));
    FromSpring within = new FromSpring(to.getSource(), loader);
    ConstructorArgumentValues arguments = new ConstructorArgumentValues();
    from.getConstructorArgumentValues()
        .getIndexedArgumentValues()
        .forEach(
            (index, holder) -> arguments.addIndexedArgumentValue(index, within.argument(holder)));
    from.getConstructorArgumentValues()
        .getGenericArgumentValues()
        .forEach(holder -> arguments.addGenericArgumentValue(within.argument(holder)));
    to.setConstructorArgumentValues(arguments);
    to.setPropertyValues(within.properties(from.getPropertyValues()));
    metadata(DefinitionMetadata.of(to), from, to.getSource());
    types(to, from);
    return to;
  }

  private void refuseWhatWeLack(
      org.springframework.beans.factory.support.AbstractBeanDefinition from) {

    if (Versions.HAS_METHOD_LISTS
        && Stream.of(from.getInitMethodNames(), from.getDestroyMethodNames())
            .anyMatch(names -> names != null && names.length > 1))
      throw unsupported("a bean with several init or destroy methods", from.getSource());
  }

  private BeanDefinitionStoreException unsupported(String what, @Nullable Object source) {
    return new BeanDefinitionStoreException(
        null,
        List.of(
            Problems.error(
                "unsupported",
                what + " is not supported",
                source instanceof SourceLocation ? source : position)),
        null);
  }

  private void metadata(
      DefinitionMetadata to,
      org.springframework.beans.factory.support.AbstractBeanDefinition from,
      @Nullable Object source) {
    List<DefinitionMetadata.Injection> before = to.injections();
    to.clearStated();
    for (var qualifier : from.getQualifiers()) {
      Map<String, Object> attributes = new LinkedHashMap<>();
      for (String name : qualifier.attributeNames())
        attributes.put(name, qualifier.getAttribute(name));
      to.add(new DefinitionMetadata.Qualifier(qualifier.getTypeName(), attributes));
    }
    for (MethodOverride override : from.getMethodOverrides().getOverrides()) {
      String method = override.getMethodName();
      if (override instanceof LookupOverride lookup)
        to.add(
            new DefinitionMetadata.Lookup(
                method, Objects.requireNonNullElse(lookup.getBeanName(), ""), null, source));
      else if (override instanceof ReplaceOverride replace)
        to.add(
            new DefinitionMetadata.Replacement(
                method,
                replace.getMethodReplacerBeanName(),
                argumentTypes(replace, before),
                source));
    }
    if (Versions.HAS_FALLBACK) to.setQualifiedOnly(!from.isDefaultCandidate());
    if (from instanceof ScannedGenericBeanDefinition) to.markScanned();
  }

  /** An older Spring does not tell them, but we may know them from before. */
  private static List<String> argumentTypes(
      ReplaceOverride override, List<DefinitionMetadata.Injection> before) {
    if (Versions.HAS_TYPE_IDENTIFIERS) return override.getTypeIdentifiers();
    for (DefinitionMetadata.Injection injection : before) {
      if (injection instanceof DefinitionMetadata.Replacement known
          && known.method().equals(override.getMethodName())) return known.argumentTypes();
    }
    return List.of();
  }

  /** Takes over what the definition says of the bean's type, and of its product's. */
  private void types(
      AbstractBeanDefinition to,
      org.springframework.beans.factory.support.AbstractBeanDefinition from) {
    Object product = from.getAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE);
    if (from instanceof org.springframework.beans.factory.support.RootBeanDefinition root) {
      if (root.getTargetType() != null && DefinitionMetadata.of(to).factoryMethods().isEmpty())
        DefinitionMetadata.of(to).setTargetType(typeOf(root.getResolvableType()));
      var decorated = root.getDecoratedDefinition();
      if (product == null
          && decorated != null
          && decorated.getBeanDefinition().getFactoryMethodName() == null)
        product = decorated.getBeanDefinition().getBeanClassName();
    }
    if (product instanceof ResolvableType generic) product = generic.resolve();
    if (product instanceof String name) product = Classes.find(name, loader);
    if (product instanceof Class<?> type && !FactoryBean.class.isAssignableFrom(type))
      to.setAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE, type);
  }

  /** Returns the type with the arguments that are known. */
  public static Type typeOf(ResolvableType type) {
    return typeOf(type, 0);
  }

  // The depth ends a type that is its own argument, as an enum is.
  private static Type typeOf(ResolvableType type, int depth) {
    Class<?> raw = type.toClass();
    ResolvableType[] generics =
        depth > 4 || type.getType() instanceof Class ? new ResolvableType[0] : type.getGenerics();
    if (type.getType() instanceof WildcardType
        || generics.length == 0
        || generics.length != raw.getTypeParameters().length)
      return type.getType() instanceof WildcardType ? type.getType() : raw;
    Type[] arguments = new Type[generics.length];
    for (int i = 0; i < arguments.length; i++)
      arguments[i] =
          generics[i].resolve() == null
              ? raw.getTypeParameters()[i]
              : typeOf(generics[i], depth + 1);
    return Types.parameterized(raw, arguments);
  }

  private ConstructorArgumentValues.ValueHolder argument(
      org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder from) {
    var holder =
        new ConstructorArgumentValues.ValueHolder(
            value(from.getValue()), from.getType(), from.getName());
    holder.setSource(at(from.getSource()));
    return holder;
  }

  public MutablePropertyValues properties(org.springframework.beans.PropertyValues from) {
    List<PropertyValue> all = new ArrayList<>();
    for (var written : from.getPropertyValues()) {
      if (written.getValue() instanceof AutowiredPropertyMarker)
        throw unsupported("a property that is marked for autowiring", written.getSource());
      PropertyValue property = new PropertyValue(written.getName(), value(written.getValue()));
      property.setOptional(written.isOptional());
      property.setSource(at(written.getSource()));
      all.add(property);
    }
    return new MutablePropertyValues(all);
  }

  private @Nullable Object at(@Nullable Object source) {
    return source instanceof SourceLocation ? source : position;
  }

  private @Nullable Object value(@Nullable Object value) {
    if (value instanceof org.springframework.beans.factory.config.TypedStringValue from) {
      TypedStringValue text = new TypedStringValue(from.getValue());
      if (from.hasTargetType()) text.setTargetType(from.getTargetType());
      else if (from.getTargetTypeName() != null) text.setTargetTypeName(from.getTargetTypeName());
      text.setSource(Problems.location(from.getSource()));
      return text;
    }
    if (value instanceof org.springframework.beans.factory.config.RuntimeBeanReference from) {
      Class<?> type = from.getBeanType();
      RuntimeBeanReference reference =
          type != null && type.getName().equals(from.getBeanName())
              ? new RuntimeBeanReference(type)
              : new RuntimeBeanReference(from.getBeanName(), from.isToParent());
      reference.setSource(Problems.location(from.getSource()));
      return reference;
    }
    if (value instanceof org.springframework.beans.factory.config.RuntimeBeanNameReference from)
      return new RuntimeBeanNameReference(from.getBeanName());
    if (value instanceof org.springframework.beans.factory.config.BeanDefinitionHolder from)
      return new BeanDefinitionHolder(
          fill(new GenericBeanDefinition(), from.getBeanDefinition()),
          from.getBeanName(),
          from.getAliases());
    if (value instanceof org.springframework.beans.factory.config.BeanDefinition from)
      return fill(new GenericBeanDefinition(), from);
    return collection(value);
  }

  private @Nullable Object collection(@Nullable Object value) {
    if (value instanceof org.springframework.beans.factory.support.ManagedList<?> from) {
      ManagedList<@Nullable Object> list =
          from instanceof org.springframework.beans.factory.support.ManagedArray
              ? new ManagedArray(
                  StringUtils.hasText(from.getElementTypeName()) ? from.getElementTypeName() : null,
                  from.size())
              : new ManagedList<>();
      list.setMergeEnabled(from.isMergeEnabled());
      from.forEach(item -> list.add(value(item)));
      return list;
    }
    if (value instanceof org.springframework.beans.factory.support.ManagedSet<?> from) {
      ManagedSet<@Nullable Object> set = new ManagedSet<>();
      set.setMergeEnabled(from.isMergeEnabled());
      from.forEach(item -> set.add(value(item)));
      return set;
    }
    if (value instanceof org.springframework.beans.factory.support.ManagedMap<?, ?> from) {
      ManagedMap<@Nullable Object, @Nullable Object> map = new ManagedMap<>();
      map.setMergeEnabled(from.isMergeEnabled());
      from.forEach((key, item) -> map.put(value(key), value(item)));
      return map;
    }
    if (!(value instanceof org.springframework.beans.factory.support.ManagedProperties from))
      return value;
    ManagedProperties properties = new ManagedProperties();
    properties.setMergeEnabled(from.isMergeEnabled());
    from.forEach((key, item) -> properties.put(value(key), value(item)));
    return properties;
  }
}

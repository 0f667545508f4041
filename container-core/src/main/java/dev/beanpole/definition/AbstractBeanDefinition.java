package dev.beanpole.definition;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.internal.text.Strings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that all kinds of definition share. */
public abstract non-sealed class AbstractBeanDefinition implements BeanDefinition {
  public static final String SCOPE_DEFAULT = "";
  public static final int AUTOWIRE_NO = 0;
  public static final int AUTOWIRE_BY_NAME = 1;
  public static final int AUTOWIRE_BY_TYPE = 2;
  public static final int AUTOWIRE_CONSTRUCTOR = 3;

  /** By type if the class has a public constructor without parameters, else by constructor. */
  public static final int AUTOWIRE_AUTODETECT = 4;

  public static final int DEPENDENCY_CHECK_NONE = 0;
  public static final int DEPENDENCY_CHECK_OBJECTS = 1;
  public static final int DEPENDENCY_CHECK_SIMPLE = 2;
  public static final int DEPENDENCY_CHECK_ALL = 3;

  /** As a destroy method: a public {@code close} or {@code shutdown}, if there is one. */
  public static final String INFER_METHOD = "(inferred)";

  static {
    DefinitionMetadata.install(
        new DefinitionMetadata.Access() {
          @Override
          public DefinitionMetadata of(Object definition) {
            return ((AbstractBeanDefinition) definition).metadata;
          }
        });
  }

  private final DefinitionMetadata metadata = new DefinitionMetadata();
  private @Nullable Object beanClass;
  private @Nullable String parentName;
  private @Nullable String scope = SCOPE_DEFAULT;
  private boolean abstractFlag;
  private @Nullable Boolean lazyInit;
  private int autowireMode;
  private int dependencyCheck;
  private String @Nullable [] dependsOn;
  private boolean autowireCandidate = true;
  private boolean primary;
  private boolean fallback;
  private @Nullable Supplier<?> instanceSupplier;
  private @Nullable String factoryBeanName;
  private @Nullable String factoryMethodName;
  private ConstructorArgumentValues constructorArgumentValues;
  private MutablePropertyValues propertyValues;
  private @Nullable String initMethodName;
  private @Nullable String destroyMethodName;
  private boolean enforceInitMethod = true;
  private boolean enforceDestroyMethod = true;
  private boolean synthetic;
  private int role;
  private @Nullable String description;
  private @Nullable String resourceDescription;
  private @Nullable Object source;
  private Map<String, Object> attributes = Map.of();

  AbstractBeanDefinition() {
    this((ConstructorArgumentValues) null, null);
  }

  AbstractBeanDefinition(
      @Nullable ConstructorArgumentValues arguments, @Nullable MutablePropertyValues properties) {
    this.constructorArgumentValues =
        arguments != null ? arguments : new ConstructorArgumentValues();
    this.propertyValues = properties != null ? properties : new MutablePropertyValues();
  }

  AbstractBeanDefinition(BeanDefinition original, @Nullable String parentName) {
    this();
    this.parentName = parentName;
    overrideFrom(original);
  }

  /** Returns a copy that shares this definition's values, but not its lists of them. */
  public abstract AbstractBeanDefinition cloneBeanDefinition();

  /** Lays a child definition over this one. */
  public final void overrideFrom(BeanDefinition definition) {
    AbstractBeanDefinition child = (AbstractBeanDefinition) definition;
    // What the child does not state is inherited.
    if (child.beanClass != null) beanClass = child.beanClass;
    if (child.scope != null && !child.scope.isEmpty()) scope = child.scope;
    if (child.lazyInit != null) lazyInit = child.lazyInit;
    if (child.factoryBeanName != null) factoryBeanName = child.factoryBeanName;
    if (child.factoryMethodName != null) factoryMethodName = child.factoryMethodName;
    if (child.initMethodName != null) {
      initMethodName = child.initMethodName;
      enforceInitMethod = child.enforceInitMethod;
    }
    if (child.destroyMethodName != null) {
      destroyMethodName = child.destroyMethodName;
      enforceDestroyMethod = child.enforceDestroyMethod;
    }
    constructorArgumentValues.addArgumentValues(child.constructorArgumentValues);
    propertyValues.addPropertyValues(child.propertyValues);
    metadata.addAll(child.metadata);
    for (Map.Entry<String, Object> attribute : child.attributes.entrySet())
      setAttribute(attribute.getKey(), attribute.getValue());
    // These are never inherited.
    abstractFlag = child.abstractFlag;
    autowireMode = child.autowireMode;
    dependencyCheck = child.dependencyCheck;
    dependsOn = child.dependsOn;
    autowireCandidate = child.autowireCandidate;
    primary = child.primary;
    fallback = child.fallback;
    instanceSupplier = child.instanceSupplier;
    synthetic = child.synthetic;
    role = child.role;
    description = child.description;
    resourceDescription = child.resourceDescription;
    source = child.source;
    metadata.changed();
  }

  final DefinitionMetadata metadata() {
    return metadata;
  }

  @Override
  public @Nullable String getBeanClassName() {
    return beanClass instanceof Class<?> type ? type.getName() : (String) beanClass;
  }

  @Override
  public void setBeanClassName(@Nullable String beanClassName) {
    this.beanClass = beanClassName;
    metadata.changed();
  }

  /** Tells whether the class was given as a class, and not by name or not at all. */
  public boolean hasBeanClass() {
    return beanClass instanceof Class;
  }

  public Class<?> getBeanClass() {
    if (beanClass instanceof Class<?> type) return type;
    throw new IllegalStateException(
        "the definition has no class, or only its name; ask the factory for the bean's type");
  }

  public void setBeanClass(@Nullable Class<?> beanClass) {
    this.beanClass = beanClass;
    metadata.changed();
  }

  @Override
  public boolean isSingleton() {
    return scope == null || scope.isEmpty() || scope.equals(SCOPE_SINGLETON);
  }

  @Override
  public boolean isPrototype() {
    return SCOPE_PROTOTYPE.equals(scope);
  }

  @Override
  public boolean isAbstract() {
    return abstractFlag;
  }

  /** Makes this a template that only serves as a parent. */
  public void setAbstract(boolean abstractFlag) {
    this.abstractFlag = abstractFlag;
    metadata.changed();
  }

  @Override
  public boolean isLazyInit() {
    return lazyInit != null && lazyInit;
  }

  /** Returns null if laziness was never set. */
  public @Nullable Boolean getLazyInit() {
    return lazyInit;
  }

  @Override
  public void setLazyInit(boolean lazyInit) {
    this.lazyInit = lazyInit;
  }

  @Override
  public String @Nullable [] getDependsOn() {
    return dependsOn;
  }

  @Override
  public void setDependsOn(String @Nullable ... dependsOn) {
    this.dependsOn = dependsOn;
  }

  @Override
  public ConstructorArgumentValues getConstructorArgumentValues() {
    return constructorArgumentValues;
  }

  public void setConstructorArgumentValues(@Nullable ConstructorArgumentValues arguments) {
    this.constructorArgumentValues =
        arguments != null ? arguments : new ConstructorArgumentValues();
    metadata.changed();
  }

  @Override
  public boolean hasConstructorArgumentValues() {
    return !constructorArgumentValues.isEmpty();
  }

  @Override
  public MutablePropertyValues getPropertyValues() {
    return propertyValues;
  }

  public void setPropertyValues(@Nullable MutablePropertyValues properties) {
    this.propertyValues = properties != null ? properties : new MutablePropertyValues();
  }

  @Override
  public boolean hasPropertyValues() {
    return !propertyValues.isEmpty();
  }

  @Override
  public @Nullable String getParentName() {
    return parentName;
  }

  @Override
  public void setParentName(@Nullable String parentName) {
    this.parentName = parentName;
    metadata.changed();
  }

  @Override
  public @Nullable String getScope() {
    return scope;
  }

  @Override
  public void setScope(@Nullable String scope) {
    this.scope = scope;
    metadata.changed();
  }

  @Override
  public boolean isAutowireCandidate() {
    return autowireCandidate;
  }

  @Override
  public void setAutowireCandidate(boolean autowireCandidate) {
    this.autowireCandidate = autowireCandidate;
    metadata.changed();
  }

  /** Adds a qualifier, in place of an earlier one of its type. */
  public void addQualifier(AutowireCandidateQualifier qualifier) {
    metadata.add(qualifier.data);
  }

  public boolean hasQualifier(String typeName) {
    return getQualifier(typeName) != null;
  }

  public @Nullable AutowireCandidateQualifier getQualifier(String typeName) {
    for (DefinitionMetadata.Qualifier qualifier : metadata.qualifiers()) {
      if (qualifier.type().equals(typeName)) return new AutowireCandidateQualifier(qualifier);
    }
    return null;
  }

  public Set<AutowireCandidateQualifier> getQualifiers() {
    Set<AutowireCandidateQualifier> all = new LinkedHashSet<>();
    for (DefinitionMetadata.Qualifier qualifier : metadata.qualifiers())
      all.add(new AutowireCandidateQualifier(qualifier));
    return all;
  }

  @Override
  public boolean isPrimary() {
    return primary;
  }

  @Override
  public void setPrimary(boolean primary) {
    this.primary = primary;
    metadata.changed();
  }

  @Override
  public boolean isFallback() {
    return fallback;
  }

  @Override
  public void setFallback(boolean fallback) {
    this.fallback = fallback;
    metadata.changed();
  }

  @Override
  public @Nullable String getFactoryBeanName() {
    return factoryBeanName;
  }

  @Override
  public void setFactoryBeanName(@Nullable String factoryBeanName) {
    this.factoryBeanName = factoryBeanName;
    metadata.changed();
  }

  @Override
  public @Nullable String getFactoryMethodName() {
    return factoryMethodName;
  }

  @Override
  public void setFactoryMethodName(@Nullable String factoryMethodName) {
    this.factoryMethodName = factoryMethodName;
    metadata.changed();
  }

  @Override
  public @Nullable String getInitMethodName() {
    return initMethodName;
  }

  @Override
  public void setInitMethodName(@Nullable String initMethodName) {
    this.initMethodName = initMethodName;
  }

  @Override
  public @Nullable String getDestroyMethodName() {
    return destroyMethodName;
  }

  @Override
  public void setDestroyMethodName(@Nullable String destroyMethodName) {
    this.destroyMethodName = destroyMethodName;
  }

  @Override
  public int getRole() {
    return role;
  }

  @Override
  public void setRole(int role) {
    this.role = role;
  }

  @Override
  public @Nullable String getDescription() {
    return description;
  }

  @Override
  public void setDescription(@Nullable String description) {
    this.description = description;
  }

  /** Returns one of the {@code AUTOWIRE_} constants. */
  public int getAutowireMode() {
    return autowireMode;
  }

  public void setAutowireMode(int autowireMode) {
    this.autowireMode = autowireMode;
  }

  /** Returns which properties must be set: one of the {@code DEPENDENCY_CHECK_} constants. */
  public int getDependencyCheck() {
    return dependencyCheck;
  }

  public void setDependencyCheck(int dependencyCheck) {
    this.dependencyCheck = dependencyCheck;
  }

  /** Returns what makes the instance in place of a constructor or factory method. */
  public @Nullable Supplier<?> getInstanceSupplier() {
    return instanceSupplier;
  }

  public void setInstanceSupplier(@Nullable Supplier<?> instanceSupplier) {
    this.instanceSupplier = instanceSupplier;
    metadata.changed();
  }

  /** Tells whether a missing init method is an error. */
  public boolean isEnforceInitMethod() {
    return enforceInitMethod;
  }

  public void setEnforceInitMethod(boolean enforceInitMethod) {
    this.enforceInitMethod = enforceInitMethod;
  }

  /** Tells whether a missing destroy method is an error. */
  public boolean isEnforceDestroyMethod() {
    return enforceDestroyMethod;
  }

  public void setEnforceDestroyMethod(boolean enforceDestroyMethod) {
    this.enforceDestroyMethod = enforceDestroyMethod;
  }

  /** Tells whether bean post-processors pass this bean over. */
  public boolean isSynthetic() {
    return synthetic;
  }

  public void setSynthetic(boolean synthetic) {
    this.synthetic = synthetic;
  }

  @Override
  public @Nullable String getResourceDescription() {
    return resourceDescription;
  }

  public void setResourceDescription(@Nullable String resourceDescription) {
    this.resourceDescription = resourceDescription;
  }

  @Override
  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public final void setAttribute(String name, @Nullable Object value) {
    if (attributes.isEmpty()) attributes = new LinkedHashMap<>();
    if (value == null) attributes.remove(name);
    else attributes.put(name, value);
  }

  @Override
  public @Nullable Object removeAttribute(String name) {
    return attributes.isEmpty() ? null : attributes.remove(name);
  }

  @Override
  public boolean hasAttribute(String name) {
    return attributes.containsKey(name);
  }

  @Override
  public String[] attributeNames() {
    return Strings.array(attributes.keySet());
  }

  private List<@Nullable Object> state() {
    return Arrays.asList(
        getBeanClassName(),
        parentName,
        scope,
        abstractFlag,
        isLazyInit(),
        autowireMode,
        dependencyCheck,
        Arrays.toString(dependsOn),
        autowireCandidate,
        primary,
        fallback,
        instanceSupplier,
        factoryBeanName,
        factoryMethodName,
        constructorArgumentValues,
        propertyValues,
        initMethodName,
        destroyMethodName,
        synthetic,
        role,
        attributes,
        metadata.injections(),
        metadata.qualifiers());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AbstractBeanDefinition that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return Objects.hash(getBeanClassName(), parentName, factoryMethodName);
  }

  @Override
  public String toString() {
    return "bean of class "
        + getBeanClassName()
        + (parentName == null ? "" : " with parent '" + parentName + "'")
        + (source == null ? "" : " at " + source);
  }
}

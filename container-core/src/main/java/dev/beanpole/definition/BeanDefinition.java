package dev.beanpole.definition;

import dev.beanpole.error.SourceLocation;
import org.jspecify.annotations.Nullable;

/** Describes one bean. Changes apply to every instance that is made afterwards. */
public sealed interface BeanDefinition permits AbstractBeanDefinition {
  String SCOPE_SINGLETON = "singleton";
  String SCOPE_PROTOTYPE = "prototype";
  int ROLE_APPLICATION = 0;
  int ROLE_SUPPORT = 1;
  int ROLE_INFRASTRUCTURE = 2;

  /** Returns the name of the definition that this one inherits from. */
  @Nullable String getParentName();

  void setParentName(@Nullable String parentName);

  /** Returns the class name as written. With a static factory method, it is the method's class. */
  @Nullable String getBeanClassName();

  void setBeanClassName(@Nullable String beanClassName);

  /** Returns the scope. Empty text means the parent's scope, or else singleton. */
  @Nullable String getScope();

  void setScope(@Nullable String scope);

  boolean isSingleton();

  boolean isPrototype();

  boolean isAbstract();

  boolean isLazyInit();

  void setLazyInit(boolean lazyInit);

  /** Returns the beans that are made before this one and destroyed after it. */
  String @Nullable [] getDependsOn();

  void setDependsOn(String @Nullable ... dependsOn);

  /** Tells whether wiring by type may choose this bean. */
  boolean isAutowireCandidate();

  void setAutowireCandidate(boolean autowireCandidate);

  /** Tells whether this bean wins when several have the wanted type. */
  boolean isPrimary();

  void setPrimary(boolean primary);

  /** Tells whether this bean gives way when several have the wanted type. */
  boolean isFallback();

  void setFallback(boolean fallback);

  @Nullable String getFactoryBeanName();

  void setFactoryBeanName(@Nullable String factoryBeanName);

  @Nullable String getFactoryMethodName();

  void setFactoryMethodName(@Nullable String factoryMethodName);

  /** Returns the live arguments for the constructor or factory method. */
  ConstructorArgumentValues getConstructorArgumentValues();

  boolean hasConstructorArgumentValues();

  /** Returns the live property values. */
  MutablePropertyValues getPropertyValues();

  boolean hasPropertyValues();

  @Nullable String getInitMethodName();

  void setInitMethodName(@Nullable String initMethodName);

  @Nullable String getDestroyMethodName();

  void setDestroyMethodName(@Nullable String destroyMethodName);

  int getRole();

  void setRole(int role);

  @Nullable String getDescription();

  void setDescription(@Nullable String description);

  /** Describes the resource that this definition came from. */
  @Nullable String getResourceDescription();

  /** Returns where this was declared: a {@link SourceLocation} if it was read from a file. */
  @Nullable Object getSource();

  /** Returns free-form data, such as a {@code <meta>} entry. */
  @Nullable Object getAttribute(String name);

  /** Sets an attribute, or removes it if the value is null. */
  void setAttribute(String name, @Nullable Object value);

  @Nullable Object removeAttribute(String name);

  boolean hasAttribute(String name);

  String[] attributeNames();
}

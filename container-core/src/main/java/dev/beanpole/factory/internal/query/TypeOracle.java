package dev.beanpole.factory.internal.query;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Subclasses;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Tells the type of a bean, creating nothing unless it is a factory bean that must be asked. */
public record TypeOracle(
    Settings settings,
    Definitions definitions,
    SingletonStore store,
    BeanFaults faults,
    Factories factories) {
  /** Makes factory beans for the sake of their types. */
  public interface Factories {
    /** Returns the factory bean, constructed or also set up, or null if that is not possible. */
    @Nullable Object probe(Entry entry, boolean setUp);

    boolean isMakingAnything();

    Object whole(String name);
  }

  /** The attribute in which a definition may state the type of its factory bean's product. */
  public static final String STATED_PRODUCT = "factoryBeanObjectType";

  private static final int LONGEST_FACTORY_CHAIN = 200;

  ProductTypes products() {
    return new ProductTypes(settings, definitions, store, this, factories);
  }

  public boolean isLocal(String canonical) {
    return definitions.entry(canonical) != null || store.get(canonical) != null;
  }

  /** Tells whether a name stands for anything, here or in a parent. */
  public boolean contains(String name) {
    String canonical = definitions.canonical(name);
    Parent parent = settings.parent();
    if (!isLocal(canonical))
      return parent != null
          && parent.contains(Definitions.wantsFactory(name) ? "&" + canonical : canonical);
    return !Definitions.wantsFactory(name) || isFactoryBean(canonical);
  }

  public boolean isFactoryBean(String canonical) {
    try {
      Type type = ownType(canonical);
      return type != null && isFactory(type);
    } catch (Fault e) {
      throw e.toException(canonical);
    }
  }

  /** Returns the type of the object itself, which for a factory bean is not its product's. */
  public @Nullable Type ownType(String canonical) {
    return ownType(canonical, 0);
  }

  private @Nullable Type ownType(String canonical, int depth) {
    Object bean = store.get(canonical);
    Entry entry = definitions.entry(canonical);
    if (bean == null || bean == NullBean.INSTANCE)
      return entry == null ? null : predicted(entry, depth);
    return Classes.userClass(FactoryBeanAdapter.unwrap(bean).getClass());
  }

  private @Nullable Type predicted(Entry entry, int depth) {
    AbstractBeanDefinition definition = definitions.merged(entry);
    Type type = declared(definition, entry.name, depth);
    // A factory bean stays one whatever is predicted, since only its product may be replaced.
    if (type == null || definition.isSynthetic() || settings.plugins().processors().smart.isEmpty())
      return type;
    for (SmartInstantiationAwareBeanPostProcessor processor :
        settings.plugins().processors().smart) {
      Class<?> replaced = processor.predictBeanType(Types.raw(type), entry.name);
      if (replaced != null && (!isFactory(type) || isFactory(replaced))) return replaced;
    }
    return type;
  }

  /** Returns the type that a merged definition promises. */
  public @Nullable Type declared(AbstractBeanDefinition definition, String name) {
    return declared(definition, name, 0);
  }

  private @Nullable Type declared(AbstractBeanDefinition definition, String name, int depth) {
    Type stated = DefinitionMetadata.of(definition).targetType();
    if (stated != null) return stated;
    String method = definition.getFactoryMethodName();
    String factory = definition.getFactoryBeanName();
    if (method == null || definition.getInstanceSupplier() != null)
      return classOf(definition, name);
    Type owner =
        factory == null
            ? faults.classOf(definition, "bean '" + name + "'")
            : depth < LONGEST_FACTORY_CHAIN ? typeOf(factory, false, depth + 1) : null;
    try {
      return owner == null
          ? null
          : FactoryMethods.resultType(
              owner, method, factory == null, definition.getConstructorArgumentValues(), settings);
    } catch (LinkageError | TypeNotPresentException e) {
      return null; // Making the bean will report it.
    }
  }

  /** Nearly every class has been loaded for an earlier bean, and then no message is prepared. */
  private @Nullable Class<?> classOf(AbstractBeanDefinition definition, String name) {
    Class<?> known =
        definition.hasBeanClass() ? null : settings.loaded(definition.getBeanClassName());
    return known != null ? known : faults.classOf(definition, "bean '" + name + "'");
  }

  /** Returns the type of what a name stands for, here or in a parent, or null if it is unknown. */
  public @Nullable Type typeOf(String name, boolean eager) {
    return typeOf(name, eager, 0);
  }

  private @Nullable Type typeOf(String name, boolean eager, int depth) {
    String canonical = definitions.canonical(name);
    boolean wantsFactory = Definitions.wantsFactory(name);
    if (!isLocal(canonical)) {
      Parent parent = settings.parent();
      String asked = wantsFactory ? "&" + canonical : canonical;
      return parent != null && parent.contains(asked) ? parent.typeOf(asked) : null;
    }
    Type own = ownType(canonical, depth);
    if (own == null) return null;
    if (!isFactory(own)) return wantsFactory ? null : own;
    return wantsFactory ? own : products().productType(canonical, own, null, eager);
  }

  /** Returns the type with as much of its generics as the definition or the instance tells. */
  public @Nullable Type genericTypeOf(String name) {
    Type exposed = typeOf(name, true);
    if (exposed == null) return null;
    Type type = behindProxy(name, exposed);
    Entry entry = definitions.behindProxy(definitions.canonical(name));
    Type declared = entry == null ? null : declared(definitions.merged(entry), entry.name);
    return declared instanceof ParameterizedType
            && Types.raw(declared).isAssignableFrom(Types.raw(type))
        ? declared
        : type;
  }

  /**
   * Takes a bean's type, and if that is a proxy's, returns the type of its target. A proxy of
   * interfaces has neither the annotations nor the type arguments.
   */
  public Type behindProxy(String name, Type type) {
    if (!Classes.isGenerated(Types.raw(type)) || Definitions.wantsFactory(name)) return type;
    String canonical = definitions.canonical(name);
    Entry entry = definitions.behindProxy(canonical);
    if (entry != null && !entry.name.equals(canonical))
      return behindProxy(entry.name, Objects.requireNonNullElse(typeOf(entry.name, false), type));
    boolean product = isFactoryBean(canonical);
    Object bean = store.get(product ? SingletonStore.productKey(canonical) : canonical);
    Class<?> target = bean == null ? null : Classes.userClass(Proxies.targetClass(bean));
    if (target != null && !Classes.isGenerated(target)) return target;
    if (Subclasses.isProxyClass(Types.raw(type))) return Types.raw(type).getSuperclass();
    Type declared =
        entry == null || product ? null : declared(definitions.merged(entry), canonical);
    // What a factory method declares may say less than the proxy that it returns.
    return declared == null
            || (declared instanceof Class<?> plain && plain.isAssignableFrom(Types.raw(type)))
        ? type
        : declared;
  }

  /** Returns the factory methods or the class that a merged definition makes its bean with. */
  public List<? extends AnnotatedElement> origins(AbstractBeanDefinition definition, String name) {
    String method = definition.getFactoryMethodName();
    String factory = definition.getFactoryBeanName();
    Type owner =
        factory != null
            ? typeOf(factory, false)
            : faults.classOf(definition, "bean '" + name + "'");
    if (owner == null) return List.of();
    return method == null
        ? List.of(Types.raw(owner))
        : FactoryMethods.candidates(Types.raw(owner), method, factory == null, settings.classes());
  }

  /**
   * Returns what else may carry a bean's annotations, beside the class of the object: its factory
   * method, its factory bean's class, and the class that a post-processor has put a proxy in place
   * of.
   */
  public List<AnnotatedElement> carriers(String name, @Nullable AbstractBeanDefinition definition) {
    List<AnnotatedElement> carriers = new ArrayList<>(2);
    String scoped = ScopedProxies.targetOf(definition);
    Entry target = scoped == null ? null : definitions.entry(scoped);
    if (target != null) {
      carriers.addAll(carriers(target.name, definitions.merged(target)));
      Type type = declared(definitions.merged(target), target.name);
      if (type != null) carriers.add(Types.raw(type));
    }
    String canonical = definitions.canonical(name);
    String method = definition == null ? null : definition.getFactoryMethodName();
    if (definition != null && method != null) {
      carriers.addAll(DefinitionMetadata.of(definition).factoryMethods());
      String factory = definition.getFactoryBeanName();
      Type owner =
          !carriers.isEmpty()
              ? null
              : factory != null ? typeOf(factory, false) : classOf(definition, name);
      List<Method> overloads =
          owner == null
              ? List.of()
              : FactoryMethods.applicable(
                  owner,
                  method,
                  factory == null,
                  definition.getConstructorArgumentValues(),
                  settings.classes());
      if (overloads.size() == 1) carriers.addAll(overloads);
    }
    Type exposed = typeOf(name, false);
    Type behind = exposed == null ? null : behindProxy(name, exposed);
    if (behind != null && behind != exposed) carriers.add(Types.raw(behind));
    Type own = ownType(canonical);
    if (own == null || (method != null && !isFactory(own))) own = null;
    Type written = definition == null || method != null ? own : classOf(definition, name);
    if (written != null && (own == null || isFactory(own) || Types.raw(written) != Types.raw(own)))
      carriers.add(Types.raw(written));
    return carriers;
  }

  public boolean isFactory(Type own) {
    return settings.plugins().factoryInterface(Types.raw(own)) != null;
  }

  /** Tells whether what a name stands for is of a type, generics included. */
  public boolean matches(String name, Type wanted, boolean lenient) {
    String canonical = definitions.canonical(name);
    Type own = isLocal(canonical) ? ownType(canonical) : null;
    boolean product = own != null && isFactory(own) && !Definitions.wantsFactory(name);
    Type type =
        own != null && product
            ? products().productType(canonical, own, Types.raw(wanted), true)
            : typeOf(name, true);
    // A factory's declaration, such as the List<Object> of a util:list, says less than it knows.
    if (type != null && product && lenient) type = Types.raw(type);
    return type != null && fits(wanted, type, canonical, lenient);
  }

  /** An instance's class may say less about generics than the definition that made it. */
  boolean fits(Type wanted, Type exposed, String canonical, boolean lenient) {
    Class<?> raw = Types.raw(wanted);
    boolean generic = !(wanted instanceof Class) && raw.isAssignableFrom(Types.raw(exposed));
    Type target =
        generic && !Types.fits(wanted, exposed, false) ? behindProxy(canonical, exposed) : exposed;
    Type type = raw.isAssignableFrom(Types.raw(target)) ? target : exposed;
    if (Types.fits(wanted, type, lenient)) return true;
    // Properties says Map<Object, Object>, and is used as a map of texts.
    if (lenient && type == Properties.class && raw.isAssignableFrom(Properties.class)) return true;
    Entry entry = generic ? definitions.behindProxy(canonical) : null;
    Type declared = entry == null ? null : declared(definitions.merged(entry), entry.name);
    return declared != null
        && isFactory(declared) == isFactory(type)
        && Types.fits(wanted, declared, lenient);
  }

  /** Tells whether every request for the name gives the same object. */
  public boolean isSingleton(String name, boolean eager) {
    String canonical = definitions.canonical(name);
    Entry entry = definitions.entry(canonical);
    Object stored = store.get(canonical);
    if (stored == null && entry != null && !definitions.merged(entry).isSingleton()) return false;
    if (Definitions.wantsFactory(name)) return true;
    FactoryBeanAdapter adapter =
        eager ? adapter(canonical) : stored instanceof FactoryBeanAdapter made ? made : null;
    return adapter == null || adapter.isSingleton();
  }

  /** Tells whether every request for the name gives a new object. */
  public boolean isPrototype(String name) {
    String canonical = definitions.canonical(name);
    Entry entry = definitions.entry(canonical);
    if (entry != null && definitions.merged(entry).isPrototype()) return true;
    FactoryBeanAdapter adapter = Definitions.wantsFactory(name) ? null : adapter(canonical);
    return adapter != null && adapter.isPrototype();
  }

  private @Nullable FactoryBeanAdapter adapter(String canonical) {
    Type own = ownType(canonical);
    return own != null
            && isFactory(own)
            && settings.plugins().stored(factories.whole(canonical))
                instanceof FactoryBeanAdapter adapter
        ? adapter
        : null;
  }
}

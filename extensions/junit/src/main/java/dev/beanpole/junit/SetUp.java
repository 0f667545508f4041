package dev.beanpole.junit;

import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.convert.ResolvableType;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.env.MapPropertySource;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** All that tells one test context from another. */
record SetUp(
    List<String> files,
    Set<String> profiles,
    Map<String, String> properties,
    List<Field> replacements) {
  /**
   * The classes are a test's own and then those that it is nested in, up to the one with the
   * annotation.
   */
  static SetUp of(List<Class<?>> classes) {
    List<Field> replacements = new ArrayList<>();
    for (Class<?> type : classes) {
      replacements.addAll(
          0,
          AnnotationSupport.findAnnotatedFields(
              type, ReplaceBean.class, field -> true, HierarchyTraversalMode.TOP_DOWN));
      BeanpoleTest wanted = AnnotationSupport.findAnnotation(type, BeanpoleTest.class).orElse(null);
      if (wanted != null)
        return new SetUp(
            List.of(wanted.value()),
            Set.copyOf(List.of(wanted.profiles())),
            parse(wanted.properties()),
            replacements);
    }
    throw new ExtensionConfigurationException(classes.get(0).getName() + " has no @BeanpoleTest");
  }

  private static Map<String, String> parse(String[] pairs) {
    Map<String, String> properties = new HashMap<>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 1)
        throw new ExtensionConfigurationException(
            "the property '" + pair + "' is not of the form key=value");
      properties.put(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
    }
    return properties;
  }

  ConfigurableApplicationContext start() {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    if (!profiles.isEmpty()) context.getEnvironment().setActiveProfiles(Strings.array(profiles));
    context
        .getEnvironment()
        .getPropertySources()
        .addFirst(new MapPropertySource("the test's properties", new HashMap<>(properties)));
    context.load(Strings.array(files));
    if (!properties.isEmpty()
        && context
                .getBeanFactory()
                .getBeanNamesForType(PropertyPlaceholderConfigurer.class, true, false)
                .length
            > 0) context.registerBeanDefinition(SetUp.class.getName(), firstConfigurer());
    context.addBeanFactoryPostProcessor(this::replaceBeans);
    context.refresh();
    return context;
  }

  /** The older kind of configurer does not read the environment. */
  private BeanDefinition firstConfigurer() {
    Properties values = new Properties();
    values.putAll(properties);
    return BeanDefinitionBuilder.rootBeanDefinition(PropertyPlaceholderConfigurer.class)
        .addPropertyValue("properties", values)
        .addPropertyValue("order", Ordered.HIGHEST_PRECEDENCE)
        .addPropertyValue("ignoreUnresolvablePlaceholders", true)
        .addPropertyValue(
            "systemPropertiesMode", PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_NEVER)
        .getBeanDefinition();
  }

  /**
   * The definition stays, and with it the bean's aliases and qualifiers. Of two fields for one
   * bean, the later wins.
   */
  private void replaceBeans(ConfigurableListableBeanFactory factory) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : replacements) values.put(nameFor(field, factory), valueOf(field));
    values.forEach(factory::registerSingleton);
  }

  private static String nameFor(Field field, ConfigurableListableBeanFactory factory) {
    String name = field.getAnnotation(ReplaceBean.class).value();
    Definitions definitions = Container.of(factory).definitions();
    if (!name.isEmpty()) {
      if (!factory.containsBeanDefinition(definitions.canonical(name)))
        throw refusal(
            field,
            "no bean is named '"
                + name
                + "'; "
                + String.join(" ", Spelling.suggest(name, definitions.names())));
      return definitions.canonical(name);
    }
    List<String> found =
        List.of(
            factory.getBeanNamesForType(
                ResolvableType.forType(field.getGenericType()), true, false));
    if (found.size() == 1) return found.get(0);
    if (found.contains(field.getName())) return field.getName();
    throw refusal(
        field,
        found.isEmpty()
            ? "no bean is of its type; name one"
            : "the beans " + found + " are of its type; name one");
  }

  private static Object valueOf(Field field) {
    if (!Modifier.isStatic(field.getModifiers()))
      throw refusal(field, "it must be static, since the context outlives each instance");
    try {
      Object value = Members.get(field, null);
      if (value == null) throw refusal(field, "it is null");
      return value;
    } catch (ReflectiveOperationException e) {
      throw refusal(field, "it cannot be read: " + e);
    }
  }

  private static ExtensionConfigurationException refusal(Field field, String why) {
    return new ExtensionConfigurationException(
        "@ReplaceBean on "
            + field.getDeclaringClass().getSimpleName()
            + "."
            + field.getName()
            + ": "
            + why);
  }
}

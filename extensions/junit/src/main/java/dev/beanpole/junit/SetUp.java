package dev.beanpole.junit;

import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.env.MapPropertySource;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** All that tells one test context from another. */
record SetUp(
    List<String> files,
    List<String> profiles,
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
            Stream.of(wanted.profiles()).distinct().toList(),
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
    Container container = Container.of(context.getBeanFactory());
    container.settings().overrides.putAll(properties);
    context.load(
        files.stream().map(context.getEnvironment()::resolvePlaceholders).toArray(String[]::new));
    Replacements replacing = new Replacements(replacements, container);
    if (!replacements.isEmpty()) replacing.installIn(context);
    context.refresh();
    try {
      replacing.verify();
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
    return context;
  }
}

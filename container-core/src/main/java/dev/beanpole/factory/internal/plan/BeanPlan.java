package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to make one bean.
 *
 * @param subject what messages call the bean
 * @param written the definition as registered, which identifies the bean in a cycle
 * @param definition the definition merged with its parents
 * @param prerequisites the beans that it depends on, and last its factory bean
 * @param overrides the methods that the container implements
 * @param setters the properties bound to the class, unless only the instance will tell its class
 */
public record BeanPlan(
    String name,
    String subject,
    AbstractBeanDefinition written,
    AbstractBeanDefinition definition,
    @Nullable Class<?> beanClass,
    int autowireMode,
    Inputs prerequisites,
    List<Argument> arguments,
    Inputs argumentValues,
    List<DefinitionMetadata.Injection> overrides,
    PropertyPlan properties,
    PropertyPlan.@Nullable Bound setters,
    Use use) {
  /** What the assembler notes while it runs the plan. A lost update only delays a shortcut. */
  public static final class Use {
    public int runs;
    public volatile @Nullable Object shortcut;
    public volatile @Nullable Object wiring;
    volatile @Nullable Choice choice;
  }

  /** What a constructor argument says about the parameter that it is for. Index -1 is none. */
  public record Argument(int index, @Nullable String type, @Nullable String name) {}

  public @Nullable Object source() {
    return definition.getSource();
  }

  /** A null bean is set if it was asked for by name. By type, it counts as no bean. */
  public boolean takesAutowired(@Nullable Object value) {
    return value != null || autowireMode != AbstractBeanDefinition.AUTOWIRE_BY_TYPE;
  }

  /**
   * Tells whether an init or destroy method is for the container to call, and not for a
   * post-processor.
   */
  public boolean calls(String method, boolean init) {
    return !DefinitionMetadata.of(written).isCalledByOthers(method, init);
  }
}

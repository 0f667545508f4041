package dev.beanpole.context.internal.startup;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanNotOfRequiredTypeException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanDefinitionRegistryPostProcessor;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.factory.internal.settings.ProcessorBatch;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Forwarding;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spring.SpringDialect;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Applies the post-processors that are beans: priority-ordered, then ordered, then the rest. */
public final class DeclaredProcessors {
  private static final List<Class<?>> RANKS =
      List.of(PriorityOrdered.class, Ordered.class, Object.class);

  private final DefaultListableBeanFactory factory;
  private final Container container;
  private final Set<String> taken = new HashSet<>();

  public DeclaredProcessors(DefaultListableBeanFactory factory) {
    this.factory = factory;
    this.container = Container.of(factory);
  }

  /** Applies the given factory post-processors, and then the declared ones. */
  public void processFactory(List<BeanFactoryPostProcessor> given) {
    List<BeanFactoryPostProcessor> first = new ArrayList<>();
    List<BeanFactoryPostProcessor> plain = new ArrayList<>();
    for (BeanFactoryPostProcessor processor : given) {
      if (processor instanceof BeanDefinitionRegistryPostProcessor registrar) {
        apply(registrar, true);
        first.add(processor);
      } else {
        plain.add(processor);
      }
    }
    for (Class<?> rank : RANKS) {
      List<BeanDefinitionRegistryPostProcessor> found;
      do {
        found =
            take(
                BeanDefinitionRegistryPostProcessor.class,
                names(BeanDefinitionRegistryPostProcessor.class),
                rank);
        for (BeanDefinitionRegistryPostProcessor registrar : found) apply(registrar, true);
        first.addAll(found);
        // One of these may register another.
      } while (rank == Object.class && !found.isEmpty());
    }
    first.addAll(plain);
    for (BeanFactoryPostProcessor processor : first) apply(processor, false);
    // A later rank is made only now, so its definitions have had their placeholders resolved.
    for (Class<?> rank : RANKS)
      applyTogether(
          take(BeanFactoryPostProcessor.class, names(BeanFactoryPostProcessor.class), rank));
  }

  /**
   * A processor's exceptions pass as they are, but an error of the JVM's gets its name and line.
   */
  private void apply(BeanFactoryPostProcessor processor, boolean toRegistry) {
    try {
      if (toRegistry)
        ((BeanDefinitionRegistryPostProcessor) processor)
            .postProcessBeanDefinitionRegistry(factory);
      else processor.postProcessBeanFactory(factory);
    } catch (LinkageError | TypeNotPresentException | StackOverflowError e) {
      Entry entry = container.declarationOf(processor);
      Fault fault =
          container
              .faults()
              .threw(
                  entry == null ? processor.getClass().getName() : "bean '" + entry.name + "'",
                  "post-processing",
                  e,
                  entry == null ? null : entry.definition.getSource());
      container
          .diagnostics()
          .fail(fault.toException(entry == null ? null : entry.name), Inspection.Gap.NAMES);
    }
  }

  /** A processor that cannot be applied would otherwise just be a bean that nobody asks for. */
  private void reportUnusable() {
    for (String foreign : SpringDialect.PROCESSORS) {
      if (!container.queries().isImplemented(foreign)) continue;
      for (String name : container.queries().namesForInterfaceNamed(foreign, true)) {
        try {
          container
              .plugins()
              .vet(
                  requireNonNull(factory.getType(name)),
                  "bean '" + name + "'",
                  container.definitions().sourceOf(name));
        } catch (Fault e) {
          throw e.toException(name);
        }
      }
    }
    for (Entry entry :
        container.settings().skipMissingClasses()
            ? container.definitions().all()
            : List.<Entry>of()) {
      String className = entry.definition.getBeanClassName();
      try {
        if (className != null
            && (className.endsWith("Configurer") || className.endsWith("PostProcessor")))
          container.faults().load(className, "bean '" + entry.name + "'", null);
      } catch (Fault e) {
        container
            .diagnostics()
            .warnOnce(
                "unknown-class",
                e.getMessage() + ", so it is not applied",
                entry.definition.getSource(),
                List.of());
      }
    }
  }

  private void applyTogether(List<BeanFactoryPostProcessor> processors) {
    if (processors.isEmpty()) return;
    ProcessorBatch batch = new ProcessorBatch(processors);
    container.plugins().setBatch(batch);
    try {
      for (BeanFactoryPostProcessor processor : processors) apply(processor, false);
      for (Runnable rest : batch.afterwards) rest.run();
    } finally {
      container.plugins().setBatch(null);
    }
  }

  /** Adds the declared bean post-processors to the factory. */
  public void addBeanProcessors() {
    for (Dialect dialect : container.plugins().dialects()) dialect.definitionsProcessed();
    // A check reports such beans in their own turn.
    if (container.diagnostics().inspection() == null) reportUnusable();
    taken.clear();
    List<String> names = names(BeanPostProcessor.class);
    List<BeanPostProcessor> last = new ArrayList<>();
    for (Class<?> rank : RANKS) {
      for (BeanPostProcessor processor : take(BeanPostProcessor.class, names, rank)) {
        factory.addBeanPostProcessor(processor);
        if (processor instanceof Forwarding forwarding && forwarding.goesLast())
          last.add(processor);
      }
    }
    // Adding one again moves it to the end.
    for (BeanPostProcessor processor : last) factory.addBeanPostProcessor(processor);
    for (Dialect dialect : container.plugins().dialects()) dialect.processorsAdded();
  }

  private List<String> names(Class<?> type) {
    // This query meets every bean's class, and so brings in the bridge if one needs it.
    List<String> ours = container.queries().namesFor(type, true, false);
    Class<?> counterpart = container.plugins().counterpart(type);
    if (counterpart == null) return ours;
    Set<String> both = new HashSet<>(ours);
    both.addAll(container.queries().namesFor(counterpart, true, false));
    List<String> ordered = new ArrayList<>();
    for (Entry entry : container.definitions().all()) {
      if (both.remove(entry.name)) ordered.add(entry.name);
      if (both.remove("&" + entry.name)) ordered.add("&" + entry.name);
    }
    ordered.addAll(both);
    return ordered;
  }

  private boolean hasRank(String name, Class<?> rank) {
    Class<?> counterpart = container.plugins().counterpart(rank);
    return container.oracle().matches(name, rank, false)
        || (counterpart != null && container.oracle().matches(name, counterpart, false));
  }

  private <T> List<T> take(Class<T> type, List<String> names, Class<?> rank) {
    List<Object> found = new ArrayList<>();
    for (String name : names) {
      if (!taken.contains(name) && hasRank(name, rank)) {
        taken.add(name);
        Inspection inspection = container.diagnostics().inspection();
        Object processor = inspection == null ? factory.getBean(name) : inspection.processor(name);
        if (processor != null
            && inspection == null
            && !container.plugins().isEither(type, processor.getClass()))
          throw new BeanNotOfRequiredTypeException(name, type, processor.getClass());
        if (processor != null) found.add(processor);
      }
    }
    // The last rank has ordered ones too if another registry post-processor has just added them.
    if (found.size() > 1
        && (rank != Object.class || type == BeanDefinitionRegistryPostProcessor.class))
      found.sort(new Ordering(container.settings()));
    List<T> adapted = new ArrayList<>();
    for (Object processor : found)
      adapted.add(
          type.cast(
              type.isInstance(processor)
                  ? processor
                  : requireNonNull(container.plugins().bridge()).adapt(processor, type)));
    return adapted;
  }
}

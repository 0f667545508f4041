package dev.beanpole.aop;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.registry.InnerBeans;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Warns of the beans that post-processors needed before an auto-proxy creator was in place. */
final class EarlyBeans implements Dialect {
  private static final String WHY = "a post-processor needs it";

  private final Container container;
  private final BiPredicate<String, Class<?>> wouldAdvise;

  /** The beans that the creator has met. It is null once all the processors are in place. */
  private volatile @Nullable Set<String> seen = ConcurrentHashMap.newKeySet();

  EarlyBeans(Container container, BiPredicate<String, Class<?>> wouldAdvise) {
    this.container = container;
    this.wouldAdvise = wouldAdvise;
  }

  void seen(String name) {
    Set<String> names = seen;
    // The names of inner beans may be without end, where nobody ever adds the declared processors.
    if (names != null && container.definitions().entry(name) != null) names.add(name);
  }

  @Override
  public void processorsAdded() {
    Set<String> met = seen;
    if (met == null) return;
    seen = null;
    // A prototype is known only as what another bean depends on.
    List<String> made = new ArrayList<>(container.store().names());
    Set<String> listed = new HashSet<>(made);
    for (int i = 0; i < made.size(); i++)
      container.disposals().dependenciesOf(made.get(i)).stream()
          .filter(listed::add)
          .forEach(made::add);
    made.removeAll(met);
    try {
      made.forEach(this::examine);
    } catch (Fault e) {
      throw e.toException(null);
    }
  }

  private void examine(String name) {
    Entry entry = container.definitions().entry(name);
    if (entry == null
        || entry.definition.isSynthetic()
        || entry.definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) return;
    Object product = container.store().get(SingletonStore.productKey(name));
    Type type = product != null ? product.getClass() : container.oracle().ownType(name);
    if (misses(name, type)) Infrastructure.warnOfMissedAdvice(name, WHY, container);
    List<BeanDefinition> all = InnerBeans.within(container.definitions().merged(entry));
    for (BeanDefinition inner : all.subList(1, all.size())) {
      String className = inner.getFactoryMethodName() == null ? inner.getBeanClassName() : null;
      if (className != null
          && misses("(inner bean)", Classes.find(className, container.settings().classLoader())))
        Infrastructure.warnOfMissedAdvice(
            "the inner bean " + className + " of '" + name + "'",
            inner.getSource(),
            WHY,
            container);
    }
  }

  private boolean misses(String name, @Nullable Type type) {
    return type != null
        && !container.plugins().isEither(BeanPostProcessor.class, Types.raw(type))
        && !container.plugins().isEither(BeanFactoryPostProcessor.class, Types.raw(type))
        && wouldAdvise.test(name, TargetMethods.userClass(Types.raw(type)));
  }
}

package dev.beanpole.spring.internal.definition;

import dev.beanpole.definition.internal.DefinitionMetadata;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;

/**
 * Keeps each definition that Spring's code has seen in step with its Spring-shaped twin. Either
 * side is changed in place and only if the other has changed, so a definition that is left alone
 * keeps its identity, positions and secrets.
 */
public final class DefinitionMirror {
  private static final class Twins {
    final dev.beanpole.definition.AbstractBeanDefinition ours;
    final AbstractBeanDefinition springs;
    List<@Nullable Object> ourFacts = List.of();
    List<@Nullable Object> springsFacts = List.of();

    Twins(dev.beanpole.definition.AbstractBeanDefinition ours, AbstractBeanDefinition springs) {
      this.ours = ours;
      this.springs = springs;
    }
  }

  private final Supplier<ClassLoader> loader;
  private final Runnable onChange;

  // All guarded by this object.
  private final IdentityHashMap<BeanDefinition, Twins> known = new IdentityHashMap<>();
  private final Set<Twins> recent = new LinkedHashSet<>();
  private @Nullable Object position;

  private volatile boolean hasRecent;

  /** The callback runs after one of our definitions has been changed. */
  public DefinitionMirror(Supplier<ClassLoader> loader, Runnable onChange) {
    this.loader = loader;
    this.onChange = onChange;
  }

  /** Sets the position of the definitions that come from now on without one. */
  public synchronized void setPosition(@Nullable Object position) {
    this.position = position;
  }

  public synchronized AbstractBeanDefinition toSpring(
      dev.beanpole.definition.BeanDefinition definition) {
    var ours = (dev.beanpole.definition.AbstractBeanDefinition) definition;
    if (DefinitionMetadata.of(ours).twin() instanceof Twins twins) {
      reconcile(twins);
      return touch(twins).springs;
    }
    return pair(ours, ToSpring.fill(ToSpring.blank(ours), ours)).springs;
  }

  public synchronized dev.beanpole.definition.AbstractBeanDefinition fromSpring(
      BeanDefinition springs) {
    Twins twins = known.get(springs);
    if (twins == null) return pair(convert(springs), (AbstractBeanDefinition) springs).ours;
    reconcile(twins);
    return touch(twins).ours;
  }

  private dev.beanpole.definition.AbstractBeanDefinition convert(BeanDefinition springs) {
    return new FromSpring(position, loader.get())
        .fill(new dev.beanpole.definition.GenericBeanDefinition(), springs);
  }

  private Twins pair(
      dev.beanpole.definition.AbstractBeanDefinition ours, AbstractBeanDefinition springs) {
    Twins twins = new Twins(ours, springs);
    DefinitionMetadata.of(ours).setTwin(twins);
    remember(twins);
    return touch(twins);
  }

  private Twins touch(Twins twins) {
    known.put(twins.springs, twins);
    recent.add(twins);
    hasRecent = true;
    return twins;
  }

  private void remember(Twins twins) {
    twins.ourFacts = Fingerprint.of(twins.ours);
    twins.springsFacts = factsOf(twins.springs);
  }

  /** The position counts among the facts, so it must not be that of the moment. */
  private List<@Nullable Object> factsOf(BeanDefinition springs) {
    return Fingerprint.of(
        new FromSpring(null, loader.get())
            .fill(new dev.beanpole.definition.GenericBeanDefinition(), springs));
  }

  private void reconcile(Twins twins) {
    if (!factsOf(twins.springs).equals(twins.springsFacts)) {
      new FromSpring(position, loader.get()).fill(twins.ours, twins.springs);
      onChange.run();
    } else if (!Fingerprint.of(twins.ours).equals(twins.ourFacts)) {
      ToSpring.fill(twins.springs, twins.ours);
    } else {
      return;
    }
    remember(twins);
  }

  /** Carries over the changes to the definitions that have been handed out since the last time. */
  public void flushRecent() {
    if (!hasRecent) return;
    synchronized (this) {
      hasRecent = false;
      List<Twins> handedOut = List.copyOf(recent);
      recent.clear();
      handedOut.forEach(this::reconcile);
    }
  }

  /** Carries over all changes, since a processor may keep a definition and change it later. */
  public synchronized void flushAll() {
    recent.addAll(known.values());
    hasRecent = true;
    flushRecent();
  }
}

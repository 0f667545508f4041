package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.DefaultAdvisorAutoProxyCreator;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspect.AnnotatedAspect;
import dev.beanpole.aop.internal.aspect.AspectAdvisor;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The auto-proxy creator of {@code aop:aspectj-autoproxy}: it also applies the {@code @Aspect}
 * beans.
 */
public final class AspectProxyCreator extends DefaultAdvisorAutoProxyCreator
    implements AdvisorBeans.Aspects, SmartInitializingSingleton {
  private List<Pattern> includes = List.of();
  private @Nullable Container container;
  private volatile @Nullable List<Advisor> advisors;

  public AspectProxyCreator() {}

  /** Sets regular expressions for the names of the aspects that count. */
  public void setIncludePatterns(List<String> patterns) {
    includes = patterns.stream().map(Pattern::compile).toList();
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    super.setBeanFactory(factory);
    container = Container.of(factory);
  }

  static List<AnnotatedAspect> aspectsOf(Container container, List<Pattern> includes) {
    List<AnnotatedAspect> aspects = new ArrayList<>();
    Map<Class<?>, Boolean> known = new HashMap<>();
    for (String name : container.queries().namesIncludingAncestors(Object.class, false)) {
      Type type = container.oracle().typeOf(name, false);
      if (type != null
          && !name.startsWith(ScopedProxies.TARGET_PREFIX)
          && known.computeIfAbsent(Types.raw(type), AnnotatedAspect::isAspect)
          && (includes.isEmpty()
              || includes.stream().anyMatch(pattern -> pattern.matcher(name).matches())))
        aspects.add(
            AnnotatedAspect.ofBean(name, TargetMethods.userClass(Types.raw(type)), container));
    }
    return aspects;
  }

  @Override
  public List<Advisor> aspectAdvisors() {
    List<Advisor> known = advisors;
    if (known == null) {
      Container own = requireNonNull(container);
      known =
          aspectsOf(own, includes).stream()
              .flatMap(
                  aspect -> aspect.advisors(own.definitions().sourceOf(aspect.name())).stream())
              .toList();
      advisors = known;
    }
    return known;
  }

  @Override
  public boolean isAspect(Class<?> type) {
    return AnnotatedAspect.isAspect(type);
  }

  /** A broken aspect is an error at start-up, even if no other bean has been made. */
  @Override
  public void afterSingletonsInstantiated() {
    try {
      for (Advisor advisor : aspectAdvisors()) {
        if (advisor instanceof AspectAdvisor own) own.keepAspect();
      }
    } catch (Fault e) {
      throw e.toException(null);
    }
  }
}

package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.io.File;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the properties that autowiring fills, and checks that none is left unset. */
public record PropertyWiring(
    Settings settings,
    Planner planner,
    Candidates candidates,
    TypeOracle oracle,
    Definitions definitions) {
  /** Returns the autowired properties of a bean of this class, in alphabetical order. */
  public Inputs wire(BeanPlan plan, Class<?> type) {
    boolean byName = plan.autowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_NAME;
    if (!byName && plan.autowireMode() != AbstractBeanDefinition.AUTOWIRE_BY_TYPE)
      return Inputs.NONE;
    List<ClassInfo.Accessor> unset = unset(type, plan.properties().inputs(), Inputs.NONE);
    InputsBuilder inputs = planner.inputs(plan.subject(), unset.size());
    List<Fault> faults = new ArrayList<>(0);
    for (ClassInfo.Accessor setter : unset) {
      if (isSimple(Types.raw(setter.type()))) continue;
      Site site =
          new Site("autowired property", setter.property(), 0, plan.source(), setter.method());
      try {
        Wiring wiring = byName ? byName(setter.property()) : byType(setter, plan.name(), type);
        if (wiring != null) inputs.addWiring(wiring, site);
      } catch (BeansException e) {
        faults.add(Fault.unsatisfied(plan.subject() + ", " + site, e, plan.source()));
      }
    }
    if (!faults.isEmpty()) throw Fault.join(faults);
    return inputs.build();
  }

  private @Nullable Wiring byName(String property) {
    Parent parent = settings.parent();
    return oracle.isLocal(definitions.canonical(property))
            || (parent != null && parent.contains(property))
        ? new Wiring.One(property, Object.class, false)
        : null;
  }

  private @Nullable Wiring byType(ClassInfo.Accessor setter, String requester, Class<?> owner) {
    if (Types.raw(setter.type()) == Object.class) return null;
    // A configurer is made before placeholders are resolved, so it must not wake factory beans.
    boolean eager = !settings.plugins().isEither(PriorityOrdered.class, owner);
    Dependency place =
        new Dependency(
            Types.bound(setter.type()), null, requester, false, eager, Dependency.Qualifiers.NONE);
    for (Contributor contributor : settings.plugins().contributors())
      place = contributor.parameter(setter.method(), 0, place);
    return candidates.resolve(place);
  }

  /** Applies the definition's {@code dependency-check}, and what plug-ins require. */
  public void check(
      BeanPlan plan,
      Class<?> type,
      Inputs written,
      Inputs wired,
      List<MemberWiring.Injection> injected) {
    int mode = plan.definition().getDependencyCheck();
    Predicate<Method> required = null;
    for (Contributor contributor : settings.plugins().contributors()) {
      Predicate<Method> more = contributor.requiredSetters(plan.definition());
      if (more != null && !plan.definition().isSynthetic())
        required = required == null ? more : required.or(more);
    }
    if (mode == AbstractBeanDefinition.DEPENDENCY_CHECK_NONE && required == null) return;
    List<Problem> problems = new ArrayList<>();
    boolean annotated = false;
    for (ClassInfo.Accessor setter : unset(type, written, wired)) {
      if (injected.stream()
          .anyMatch(injection -> setter.property().equals(injection.point().property()))) continue;
      int kind =
          isSimple(Types.raw(setter.type()))
              ? AbstractBeanDefinition.DEPENDENCY_CHECK_SIMPLE
              : AbstractBeanDefinition.DEPENDENCY_CHECK_OBJECTS;
      boolean checked = mode == kind || mode == AbstractBeanDefinition.DEPENDENCY_CHECK_ALL;
      if (!checked && (required == null || !required.test(setter.method()))) continue;
      annotated |= !checked;
      problems.add(
          Problems.error(
              "unset-property",
              plan.subject()
                  + ": property '"
                  + setter.property()
                  + "' is not set, which its "
                  + (checked ? "dependency-check" : "annotation")
                  + " forbids",
              plan.source()));
    }
    if (problems.isEmpty()) return;
    throw annotated
        ? new Fault(
            Fault.Kind.CREATION,
            problems,
            new BeanInitializationException(problems.get(0).message()))
        : new Fault(Fault.Kind.UNSATISFIED, problems, null);
  }

  private List<ClassInfo.Accessor> unset(Class<?> type, Inputs written, Inputs wired) {
    ClassInfo info = settings.classes().of(type);
    Set<String> names = info.propertyNames(true);
    for (Inputs set : List.of(written, wired)) {
      for (int i = 0; i < set.size(); i++) names.remove(info.spelling(set.property(i)));
    }
    List<ClassInfo.Accessor> unset = new ArrayList<>();
    for (String name : names) {
      ClassInfo.Accessor setter = info.setters(name).get(0);
      if (!isIgnored(type, setter)) unset.add(setter);
    }
    return unset;
  }

  private boolean isIgnored(Class<?> type, ClassInfo.Accessor setter) {
    Method method = setter.method();
    for (Class<?> ignored : settings.autowiring().ignoredInterfaces()) {
      if (ignored.isAssignableFrom(type) && Members.declares(ignored, method)) return true;
    }
    for (Dialect dialect : settings.plugins().dialects()) {
      if (dialect.isCallback(type, method)) return true;
    }
    return settings.autowiring().ignoresType(Types.raw(setter.type()));
  }

  /** Tells whether the type is a plain value, which autowiring leaves alone. */
  public static boolean isSimple(Class<?> type) {
    if (type.isArray())
      return !type.getComponentType().isArray() && isSimple(type.getComponentType());
    for (Class<?> simple :
        List.of(
            CharSequence.class,
            Number.class,
            Enum.class,
            Date.class,
            java.time.temporal.Temporal.class,
            ZoneId.class,
            TimeZone.class,
            File.class,
            Path.class,
            Charset.class,
            Currency.class,
            InetAddress.class,
            URI.class,
            URL.class,
            UUID.class,
            Locale.class,
            Pattern.class,
            Class.class)) {
      if (simple.isAssignableFrom(type)) return true;
    }
    return Classes.isPrimitiveOrWrapper(type);
  }
}

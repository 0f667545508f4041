package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.LifecycleMethods;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down how a frame has just made its prototype, if it would go the same way again. */
final class RecipeWriter {
  private final Assembler assembler;
  private final BeanPlan plan;
  private final Object bean;
  private final ClassInfo info;
  private final RecipeValues sources;

  RecipeWriter(Assembler assembler, BeanPlan plan, Object bean, int stamp) {
    this.assembler = assembler;
    this.plan = plan;
    this.bean = bean;
    this.info = assembler.settings.classes().of(bean.getClass());
    this.sources = new RecipeValues(assembler, stamp);
  }

  /** Returns null if some step depends on more than the definitions and the singletons. */
  @Nullable Recipe write(Call call, Inputs wired, List<MemberWiring.Injection> members) {
    if (!(call.executable() instanceof Constructor<?> constructor)
        || !isRepeatable()
        || Declarations.isOutlined(constructor)) return null;
    // What autowiring finds also depends on a parent factory, which does not tell of its changes.
    boolean autowires =
        plan.autowireMode() != AbstractBeanDefinition.AUTOWIRE_NO
            || !assembler.plugins.contributors().isEmpty();
    if (autowires && assembler.settings.parent() != null) return null;
    Entry entry = assembler.definitions.entry(plan.name());
    if (entry != null && entry.definition == plan.written()) {
      if (assembler.planner.cached(entry) != plan) return null;
      if (assembler.planner.isWatched(entry)) sources.watched.put(entry, plan);
    }
    List<Recipe.Injection> injections = new ArrayList<>();
    for (MemberWiring.Injection member : members) injections.add(injection(member));
    Recipe.Values arguments = arguments(call);
    Recipe.Setter[] autowired = setters(wired);
    Recipe.Setter[] written = setters(plan.properties().inputs());
    if (!sources.complete) return null;
    return new Recipe(
        assembler,
        plan,
        sources.deepest + 1,
        sources.watched,
        constructor,
        info.handle(constructor),
        arguments,
        autowired,
        injections,
        written,
        hasCallbacks());
  }

  private boolean isRepeatable() {
    for (BeanPostProcessor processor : assembler.plugins.processors().all) {
      if (!(processor instanceof Plugin)) return false;
    }
    for (Need need : plan.prerequisites().needs()) {
      if (!(need instanceof Need.Bean first
          && first.name() instanceof String name
          && assembler.published(name) != null)) return false;
    }
    return bean.getClass() == plan.beanClass()
        && assembler.settings.startup() == null
        && assembler.plugins.factoryInterface(bean.getClass()) == null
        && !assembler.settings.conversions().isCustomized();
  }

  private Recipe.Values arguments(Call call) {
    List<Type> types = info.parameters(call.executable());
    Recipe.Values values = new Recipe.Values(types.size());
    // The written arguments are made in their own order, and then the autowired ones.
    for (int argument = 0; argument < plan.arguments().size(); argument++) {
      int position = 0;
      while (position < types.size() && call.sources()[position] != argument) position++;
      if (position == types.size()) sources.complete = false;
      else values.put(position, sources.of(plan.argumentValues(), argument, types.get(position)));
    }
    for (int position = 0, next = 0; position < types.size(); position++) {
      if (call.sources()[position] < 0)
        values.put(position, sources.of(call.autowired(), next++, types.get(position)));
    }
    return values;
  }

  private Recipe.Setter[] setters(Inputs inputs) {
    Recipe.Setter[] all = new Recipe.Setter[inputs.size()];
    for (int i = 0; i < all.length; i++) {
      Site site = inputs.site(i);
      List<ClassInfo.Accessor> setters = info.setters(requireNonNull(site.name()));
      if (setters.size() != 1 || Declarations.isOutlined(setters.get(0).method()))
        sources.complete = false;
      else
        all[i] =
            new Recipe.Setter(
                setters.get(0).method(),
                info.handle(setters.get(0).method()),
                site,
                sources.of(inputs, i, setters.get(0).type()));
    }
    return all;
  }

  private Recipe.Injection injection(MemberWiring.Injection member) {
    List<Type> types =
        member.member() instanceof Field field
            ? List.of(field.getType())
            : info.parameters((Method) member.member());
    Recipe.Values values = new Recipe.Values(types.size());
    for (int i = 0; i < types.size(); i++)
      values.put(i, sources.of(member.inputs(), i, types.get(i)));
    return new Recipe.Injection(member, values);
  }

  private boolean hasCallbacks() {
    return assembler.plugins.serving(bean.getClass()).length > 0
        || LifecycleMethods.init(plan, bean.getClass(), assembler.settings) != null
        || !LifecycleMethods.contributed(plan, bean.getClass(), true, assembler.settings).isEmpty();
  }
}

package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.PropertyPath;
import dev.beanpole.convert.internal.Scalars;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.ClassInfo;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties to set on a bean. Each value's site has its name or path. */
public record PropertyPlan(Inputs inputs, Set<String> optional) {
  /**
   * The properties bound to one class.
   *
   * @param setters for each property its setter, or null unless it has exactly one
   * @param ready for each property its value converted in advance, or null
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Bound(
      Class<?> type,
      ClassInfo.@Nullable Accessor[] setters,
      @Nullable Object[] ready,
      @Nullable Fault fault) {}

  /** Finds the setters, converts what is immutable, and gathers every problem on the way. */
  public Bound bind(Class<?> type, String subject, Settings settings, BeanFaults faults) {
    ClassInfo.@Nullable Accessor[] only = new ClassInfo.Accessor[inputs.size()];
    @Nullable Object[] ready = new Object[only.length];
    List<Fault> found = new ArrayList<>(0);
    ClassInfo info = settings.classes().of(type);
    for (int i = 0; i < only.length; i++) {
      String name = inputs.property(i);
      List<ClassInfo.Accessor> setters = info.setters(name);
      if (setters.size() == 1) {
        ClassInfo.Accessor setter = setters.get(0);
        only[i] = setter;
        try {
          ready[i] = convertAhead(inputs.value(i), setter.type(), settings);
        } catch (Mismatch e) {
          found.add(inputs.site(i).mismatch(subject, e, faults));
        }
      } else if (setters.isEmpty() && PropertyPath.isSimple(name) && !optional.contains(name)) {
        found.add(faults.unknownProperty(subject, type, name, inputs.site(i).source()));
      }
    }
    return new Bound(type, only, ready, found.isEmpty() ? null : Fault.join(found));
  }

  private static @Nullable Object convertAhead(Value value, Type target, Settings settings) {
    if (!(value instanceof Value.Constant constant
            && constant.value() instanceof String text
            && target instanceof Class<?> type)
        || settings.conversions().isCustomized()) return null;
    Object converted = type == String.class ? text : Scalars.parse(text, type);
    return converted == Scalars.NOT_SCALAR || converted instanceof Cloneable ? null : converted;
  }
}

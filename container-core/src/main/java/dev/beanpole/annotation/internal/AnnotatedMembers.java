package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Kotlin;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.MethodCode;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the members of a class that have some annotations, superclasses first. */
final class AnnotatedMembers {
  private final Container container;
  private final AnnotationIndex index;
  private final String[] kinds;

  AnnotatedMembers(Container container, String... kinds) {
    this.container = container;
    this.index = AnnotationIndex.of(container);
    this.kinds = kinds;
  }

  /** Returns the class and its superclasses from the top down, without the JDK's. */
  static List<Class<?>> levels(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>();
    for (Class<?> level = type;
        level != null && !Classes.isJdk(level);
        level = level.getSuperclass()) levels.add(0, level);
    return levels;
  }

  /** Returns the annotated methods that a class declares, in the order of its source. */
  List<Method> declaredBy(Class<?> level) {
    List<Method> found = new ArrayList<>();
    for (AnnotationIndex.Marked<Method> method : index.methods(level)) {
      if (!method.member().isBridge() && KnownAnnotation.find(method.annotations(), kinds) != null)
        found.add(Declarations.withGenerics(method.member()));
    }
    return MethodCode.inSourceOrder(found);
  }

  /** Returns those that a class declares or inherits, a subclass's first. */
  List<Method> inheritedBy(Class<?> type, boolean withSprings) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method : Classes.isJdk(level) ? List.<Method>of() : declaredBy(level)) {
        boolean wanted =
            withSprings
                || !requireNonNull(KnownAnnotation.find(KnownAnnotation.on(method), kinds))
                    .isSprings();
        if (wanted && !Members.isOverridden(method, found, type)) found.add(method);
      }
    }
    return found;
  }

  /** Returns the injection points: for each level its fields, and then its methods. */
  List<Contributor.Point> points(Class<?> type) {
    List<Contributor.Point> points = new ArrayList<>();
    for (Class<?> level : levels(type)) {
      // A record's annotations are meant for its constructor, and only copied to the rest.
      List<AnnotationIndex.Marked<Field>> fields =
          level.isRecord() ? List.of() : index.fields(level);
      for (AnnotationIndex.Marked<Field> field : fields) {
        if (KnownAnnotation.find(field.annotations(), kinds) != null
            && isInjectable(field.member()))
          points.add(point(Declarations.withGenerics(field.member()), field.annotations(), type));
      }
      for (Method method : methodsOf(level)) {
        boolean accessor = level.isRecord() && method.getParameterCount() == 0;
        if (!accessor && isInjectable(method) && !isOverridden(method, type))
          points.add(point(method, type));
      }
    }
    return points;
  }

  /** Adds the default methods that the level's interfaces bring. */
  List<Method> methodsOf(Class<?> level) {
    List<Method> methods = new ArrayList<>(declaredBy(level));
    for (Class<?> implemented : level.getInterfaces()) {
      if (!Classes.isJdk(implemented)
          && (level.getSuperclass() == null
              || !implemented.isAssignableFrom(level.getSuperclass()))) {
        for (Method method : methodsOf(implemented)) {
          if (method.isDefault()) methods.add(method);
        }
      }
    }
    return methods;
  }

  private <M extends AccessibleObject & Member> boolean isInjectable(M member) {
    if (Modifier.isStatic(member.getModifiers())) {
      container
          .diagnostics()
          .warnOnce(
              "static-injection",
              name(member) + " is static, so nothing is injected into it",
              null,
              List.of());
      return false;
    }
    member.trySetAccessible();
    return true;
  }

  static String name(Member member) {
    return Types.name(Declarations.owner(member)) + "." + member.getName();
  }

  /** An overriding method is injected only if it has the annotation itself. */
  private static boolean isOverridden(Method method, Class<?> type) {
    int access = method.getModifiers();
    if (Modifier.isPrivate(access)) return false;
    for (Class<?> level = type;
        level != null && level != Declarations.owner(method);
        level = level.getSuperclass()) {
      boolean sees =
          Modifier.isPublic(access)
              || Modifier.isProtected(access)
              || level.getPackageName().equals(Declarations.owner(method).getPackageName());
      if (sees
          && Members.isOverridden(
              method,
              Stream.of(Declarations.methods(level)).filter(other -> !other.isBridge()).toList(),
              type)) return true;
    }
    return false;
  }

  private boolean isRequired(List<KnownAnnotation> annotations, Member member) {
    KnownAnnotation annotation = requireNonNull(KnownAnnotation.find(annotations, kinds));
    if (annotation.kind().equals("Resource"))
      annotation.refuse(name(member), "lookup", "mappedName");
    return annotation.flag("required", true);
  }

  private Contributor.Point point(Field field, List<KnownAnnotation> annotations, Class<?> owner) {
    boolean required = isRequired(annotations, field);
    Kotlin kotlin = Kotlin.of(field);
    return new Contributor.Point(
        field,
        List.of(
            InjectionPoint.of(
                container,
                narrowed(Types.resolve(field.getGenericType(), owner), annotations),
                field.getName(),
                annotations,
                field.getAnnotatedType(),
                true)),
        required && (kotlin == null || !kotlin.isNullable(field)),
        null);
  }

  private Contributor.Point point(Method method, Class<?> owner) {
    List<KnownAnnotation> annotations = KnownAnnotation.on(method);
    boolean required = isRequired(annotations, method);
    String property =
        method.getParameterCount() == 1 && method.getName().startsWith("set")
            ? Strings.decapitalize(method.getName().substring(3))
            : null;
    boolean byName =
        KnownAnnotation.find(annotations, kinds) == KnownAnnotation.find(annotations, "Resource");
    if (byName && method.getParameterCount() != 1)
      throw KnownAnnotation.invalid(
          "bad-annotation", name(method) + " has @Resource, so it must take one parameter");
    List<String> names =
        byName
            ? List.of(property != null ? property : method.getName())
            : container.classes().parameterNames(method);
    List<Type> types = Types.parameters(method, owner);
    List<Dependency> places = new ArrayList<>();
    Kotlin kotlin = Kotlin.of(method);
    for (int i = 0; i < types.size(); i++)
      places.add(
          InjectionPoint.of(
              container,
              narrowed(types.get(i), annotations),
              names == null ? null : names.get(i),
              annotationsOf(method, i),
              method.getParameters()[i].getAnnotatedType(),
              kotlin == null || !kotlin.isNullable(method, i)));
    return new Contributor.Point(method, places, required, property);
  }

  private static Type narrowed(Type declared, List<KnownAnnotation> annotations) {
    KnownAnnotation resource = KnownAnnotation.find(annotations, "Resource");
    return resource != null
            && resource.get("type") instanceof Class<?> stated
            && stated != Object.class
        ? stated
        : declared;
  }

  /**
   * A constructor's or a setter's own marks apply to its parameters; a factory method's are about
   * its result.
   */
  static List<KnownAnnotation> annotationsOf(Executable executable, int parameter) {
    List<KnownAnnotation> annotations =
        new ArrayList<>(KnownAnnotation.on(executable.getParameters()[parameter]));
    List<KnownAnnotation> own = KnownAnnotation.on(executable);
    boolean produces =
        executable instanceof Method method
            && method.getReturnType() != void.class
            && KnownAnnotation.find(own, "Autowired", "Inject", "Value", "Resource") == null;
    if (!produces) annotations.addAll(own);
    return annotations;
  }
}

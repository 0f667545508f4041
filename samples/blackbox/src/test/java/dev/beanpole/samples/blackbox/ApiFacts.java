package dev.beanpole.samples.blackbox;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in the public packages, one fact to a line. A release is compatible
 * with an earlier one if it has all its facts, and asks nothing more of a subclass.
 */
final class ApiFacts {
  /** Starts the one kind of fact that harms programs by being added. */
  static final String DUTY = "must be implemented: ";

  private ApiFacts() {}

  static List<Class<?>> publicTypes() {
    return Library.CLASSES.stream()
        .filter(type -> !type.getName().contains(".internal."))
        .<Class<?>>map(type -> type.reflect())
        .filter(ApiFacts::isVisible)
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (isExposed(type.getModifiers())
            && !type.getName().contains(".internal.")
            && isVisible(type.getEnclosingClass()));
  }

  private static boolean isExposed(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /**
   * Returns a type's facts.
   *
   * @param inherited whether to repeat the members that a visible supertype's facts have already
   */
  static SortedSet<String> of(Class<?> type, boolean inherited) {
    SortedSet<String> facts = new TreeSet<>();
    facts.add(
        "is "
            + (type.isAnnotation()
                ? "an annotation"
                : type.isInterface() ? "an interface" : "a class")
            + variables(type));
    boolean open = isExtensible(type);
    if (open) facts.add("can be extended");
    if (type.isEnum() || type.isSealed())
      facts.add(
          "is one of "
              + Arrays.toString(
                  type.isEnum() ? type.getEnumConstants() : type.getPermittedSubclasses()));
    if (type.isAnnotation()) addUsage(type, facts);
    if (!Modifier.isAbstract(type.getModifiers())) facts.add("is concrete");
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isExposed(constructor.getModifiers()))
        addAccess(constructor, "new" + signature(constructor), facts);
    }
    for (Class<?> level : Classes.hierarchy(type)) {
      if (level != type && level != Object.class && isVisible(level))
        facts.add("extends " + Types.as(type, level).getTypeName());
      if (inherited || level == type || !isVisible(level)) addMembers(type, level, facts);
    }
    for (Method duty : open ? abstractMethods(type) : List.<Method>of())
      facts.add(DUTY + duty.getName() + signature(duty));
    return facts.stream().map(ApiFacts::shorten).collect(Collectors.toCollection(TreeSet::new));
  }

  private static String shorten(String text) {
    return text.replaceAll("\\b(dev\\.beanpole\\.|java\\.(lang|util)\\.(?=[A-Z]))", "");
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(one -> isExposed(one.getModifiers())));
  }

  private static void addUsage(Class<?> annotation, Set<String> facts) {
    for (Annotation meta : annotation.getDeclaredAnnotations()) {
      if (meta instanceof Target target)
        Stream.of(target.value()).forEach(place -> facts.add("stands on " + place));
      else if (meta instanceof Retention retention) facts.add("is kept in " + retention.value());
      else facts.add("has @" + meta.annotationType().getName());
    }
  }

  private static void addMembers(Class<?> type, Class<?> level, Set<String> facts) {
    for (Field field : level.getDeclaredFields()) {
      if (isUsable(field, type) && !Classes.isJdk(level))
        addAccess(
            field,
            field.getName() + ": " + field.getGenericType().getTypeName() + constant(field),
            facts);
    }
    for (Method method : level.getDeclaredMethods()) {
      if (!isUsable(method, type)) continue;
      String head =
          method.getName() + signature(method) + ": " + method.getGenericReturnType().getTypeName();
      if (method.getDefaultValue() != null)
        head += " = " + Arrays.deepToString(new Object[] {method.getDefaultValue()});
      boolean overridable =
          isExtensible(type) && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
      addAccess(method, head + (overridable ? ", overridable" : ""), facts);
    }
  }

  private static boolean isUsable(Member member, Class<?> type) {
    return !member.isSynthetic()
        && (Modifier.isPublic(member.getModifiers())
            || (Modifier.isProtected(member.getModifiers()) && isExtensible(type)));
  }

  /** Access is exact, since a protected method that becomes public breaks the overrides. */
  private static void addAccess(Member member, String fact, Set<String> facts) {
    facts.add(
        (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
            + (Modifier.isStatic(member.getModifiers()) ? "static " : "")
            + fact);
  }

  /** The compiler copies a constant's value into the program. */
  private static String constant(Field field) {
    try {
      boolean copied =
          Modifier.isStatic(field.getModifiers())
              && (field.getType().isPrimitive() || field.getType() == String.class);
      return copied && field.trySetAccessible() ? " = '" + field.get(null) + "'" : "";
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static String signature(Executable executable) {
    return variables(executable)
        + names(
            executable.getGenericParameterTypes(), ", ", "(", executable.isVarArgs() ? "...)" : ")")
        + (executable.getExceptionTypes().length == 0
            ? ""
            : names(executable.getGenericExceptionTypes(), ", ", " throws ", ""));
  }

  private static String variables(GenericDeclaration declaration) {
    return declaration.getTypeParameters().length == 0
        ? ""
        : Stream.of(declaration.getTypeParameters())
            .map(
                variable ->
                    variable.getName()
                        + names(variable.getBounds(), " & ", " extends ", "")
                            .replace(" extends java.lang.Object", ""))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator, String prefix, String suffix) {
    return Stream.of(types)
        .map(Type::getTypeName)
        .collect(Collectors.joining(separator, prefix, suffix));
  }

  private static List<Method> abstractMethods(Class<?> type) {
    List<Method> nearest = new ArrayList<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method : level.getDeclaredMethods()) {
        if (!method.isSynthetic() && !Members.isOverridden(method, nearest, type))
          nearest.add(method);
      }
    }
    return nearest.stream()
        .filter(
            method ->
                Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
        .toList();
  }
}

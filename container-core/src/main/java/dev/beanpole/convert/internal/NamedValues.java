package dev.beanpole.convert.internal;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The last resorts for text: a constructor that takes it, or a constant that it names. */
final class NamedValues {
  private NamedValues() {}

  static @Nullable Object convert(String text, Class<?> type, ClassLoader loader, boolean dry) {
    Constructor<?> constructor = textConstructor(type);
    Mismatch refusal = null;
    if (constructor != null) {
      if (dry) return new Standin(type, true);
      try {
        return Members.call(constructor, null, text);
      } catch (Throwable e) {
        refusal =
            Classes.isJdk(type)
                ? Mismatch.refused(text, type, "it is not a valid one", e)
                : Mismatch.thrownBy("its constructor", text, type, e);
      }
    }
    String name = text.strip();
    if (type.isEnum() && name.isEmpty()) return null;
    try {
      int dot = name.lastIndexOf('.');
      Field field =
          type == Enum.class && dot > 0
              ? Classes.forName(name.substring(0, dot), loader).getField(name.substring(dot + 1))
              : Declarations.publicField(type, name);
      if (field != null
          && Modifier.isStatic(field.getModifiers())
          && type.isAssignableFrom(field.getType()))
        return dry ? new Standin(type, false) : Members.get(field, null);
    } catch (ReflectiveOperationException e) {
      // It names no constant, which is reported below.
    }
    if (refusal != null) throw refusal;
    if (Declarations.isAbsent(type))
      throw new Mismatch(text, type, type.getName() + " is not on the class path");
    throw new Mismatch(
        text,
        type,
        type.isEnum()
            ? "the constants are " + constants(type)
            : "no editor, converter, constant or String constructor fits");
  }

  private static @Nullable Constructor<?> textConstructor(Class<?> type) {
    if (type.isEnum() || Modifier.isAbstract(type.getModifiers())) return null;
    Constructor<?> constructor = Declarations.constructor(type, String.class);
    if (constructor == null || !Modifier.isPublic(constructor.getModifiers())) return null;
    constructor.trySetAccessible();
    return constructor;
  }

  /** Lists the constants without initialising the enum. */
  private static String constants(Class<?> type) {
    StringJoiner names = new StringJoiner(", ");
    for (Field field : Declarations.fields(type)) {
      if (field.isEnumConstant()) names.add(field.getName());
    }
    return Strings.abbreviate(names.toString());
  }
}

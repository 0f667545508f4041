package dev.beanpole.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A field or method, named by a class or an object and a name, or by one qualified name. */
final class MemberTarget {
  private final String kind;
  @Nullable Class<?> type;
  @Nullable Object object;
  @Nullable String member;
  @Nullable String qualified;
  ClassLoader loader = Classes.defaultLoader();

  /** The kind is how the properties' names end: "Field" or "Method". */
  MemberTarget(String kind) {
    this.kind = kind;
  }

  /** Returns the class to look in. The member's name is known after this. */
  Class<?> owner() throws ClassNotFoundException {
    if (qualified != null) {
      String name = qualified.strip();
      int dot = name.lastIndexOf('.');
      if (dot <= 0 || dot == name.length() - 1)
        throw new IllegalArgumentException(
            "static" + kind + " must be a class name, a dot and a name");
      String className = name.substring(0, dot);
      type = SpringNames.load(className, loader);
      member = name.substring(dot + 1);
    }
    Class<?> owner = object != null ? Standin.classOf(object) : type;
    if (owner == null || member == null)
      throw new IllegalArgumentException(
          "set static" + kind + ", or target" + kind + " with targetClass or targetObject");
    return owner;
  }

  String name() {
    return requireNonNull(member).strip();
  }

  Field field() throws ClassNotFoundException, NoSuchFieldException {
    Class<?> owner = owner();
    Field field = Declarations.publicField(owner, name());
    if (field != null && (object != null || Modifier.isStatic(field.getModifiers()))) return field;
    throw new NoSuchFieldException(
        missing(owner, Declarations.publicFields(owner).stream().map(Field::getName).toList()));
  }

  String missing(Class<?> owner, Collection<String> known) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                Types.name(owner)
                    + " has no public "
                    + (object == null ? "static " : "")
                    + kind.toLowerCase(Locale.ROOT)
                    + " '"
                    + name()
                    + "'"));
    lines.addAll(Spelling.suggest(name(), known));
    return String.join("\n", lines);
  }
}

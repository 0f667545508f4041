package dev.beanpole.internal.reflect;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;

/** A fixed order for overloads, since reflection lists them in an order that varies by run. */
public final class SignatureOrder implements Comparator<Executable> {
  public static final SignatureOrder INSTANCE = new SignatureOrder();

  /** When text fits several of these, the earlier wins: the narrowest type that loses nothing. */
  private static final List<Class<?>> PREFERRED =
      List.of(
          String.class,
          int.class,
          Integer.class,
          long.class,
          Long.class,
          double.class,
          Double.class,
          float.class,
          Float.class,
          short.class,
          Short.class,
          byte.class,
          Byte.class,
          boolean.class,
          Boolean.class,
          char.class,
          Character.class);

  private SignatureOrder() {}

  /** Public first, then more parameters first, then by the types of the parameters. */
  @Override
  public int compare(Executable a, Executable b) {
    int order =
        Boolean.compare(Modifier.isPublic(b.getModifiers()), Modifier.isPublic(a.getModifiers()));
    if (order == 0) order = b.getParameterCount() - a.getParameterCount();
    Class<?>[] first = a.getParameterTypes();
    Class<?>[] second = b.getParameterTypes();
    for (int i = 0; order == 0 && i < first.length; i++) {
      order = rank(first[i]) - rank(second[i]);
      // A subtype has more supertypes, so this puts the more specific type first.
      if (order == 0)
        order = Classes.hierarchy(second[i]).size() - Classes.hierarchy(first[i]).size();
      if (order == 0) order = first[i].getName().compareTo(second[i].getName());
    }
    return order;
  }

  private static int rank(Class<?> type) {
    int rank = PREFERRED.indexOf(type);
    return rank >= 0 ? rank : PREFERRED.size() + (type.isArray() ? 1 : 0);
  }
}

package dev.beanpole.internal.reflect;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Comparator;

/** A fixed order for overloads, since reflection lists them in an order that varies by run. */
public final class SignatureOrder implements Comparator<Executable> {
  public static final SignatureOrder INSTANCE = new SignatureOrder();

  private SignatureOrder() {}

  /** Public first, then more parameters first, then by the names of the parameters' types. */
  @Override
  public int compare(Executable a, Executable b) {
    int order = rank(a, b);
    Class<?>[] first = a.getParameterTypes();
    Class<?>[] second = b.getParameterTypes();
    for (int i = 0; order == 0 && i < first.length; i++)
      order = first[i].getName().compareTo(second[i].getName());
    return order;
  }

  private static int rank(Executable a, Executable b) {
    int order =
        Boolean.compare(Modifier.isPublic(b.getModifiers()), Modifier.isPublic(a.getModifiers()));
    return order != 0 ? order : b.getParameterCount() - a.getParameterCount();
  }

  /**
   * Breaks a tie between overloads that fit equally well: the one declared first wins, a subclass's
   * before its superclass's. That is what Spring mostly gets from reflection. It reads the class
   * file, so it is for ties only.
   */
  public static int byDeclaration(Executable a, Executable b) {
    int order = rank(a, b);
    if (order == 0)
      order =
          Classes.hierarchy(b.getDeclaringClass()).size()
              - Classes.hierarchy(a.getDeclaringClass()).size();
    if (order == 0)
      order = a.getDeclaringClass().getName().compareTo(b.getDeclaringClass().getName());
    if (order == 0) order = MethodCode.of(a).position() - MethodCode.of(b).position();
    return order != 0 ? order : INSTANCE.compare(a, b);
  }
}

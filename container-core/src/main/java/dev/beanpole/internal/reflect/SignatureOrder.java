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
    if (order != 0) return order;
    Class<?>[] first = a.getParameterTypes();
    Class<?>[] second = b.getParameterTypes();
    for (int i = 0; order == 0 && i < first.length; i++)
      order = first[i].getName().compareTo(second[i].getName());
    return order;
  }

  static int rank(Executable a, Executable b) {
    int order =
        Boolean.compare(Modifier.isPublic(b.getModifiers()), Modifier.isPublic(a.getModifiers()));
    return order != 0 ? order : b.getParameterCount() - a.getParameterCount();
  }
}

package dev.beanpole.samples.benchmarks;

import java.util.function.Supplier;

/** One side of a comparison, started on a bean file from the class path. */
interface Container extends AutoCloseable {
  /** A side is "beanpole" or "spring". Without a context, the file's configurer is applied. */
  static Container start(String side, String file, boolean context) {
    return side.equals("spring")
        ? SpringContainer.start(file, context)
        : BeanpoleContainer.start(file, context);
  }

  Object bean(String name);

  Object bean(String name, Object argument);

  Object bean(Class<?> type);

  String[] names();

  @Override
  void close();

  /** Gets every bean, and returns a number that differs if any of their values does. */
  default int getAll() {
    int digest = 0;
    for (String name : names()) {
      if (!name.equals("configurer")
          && (name.startsWith("generated.") || (name.indexOf('.') < 0 && name.indexOf('#') < 0)))
        digest = digest * 31 + digestOf(bean(name));
    }
    return digest;
  }

  /** A proxy has a hash code of its own. */
  private static int digestOf(Object bean) {
    return bean.getClass().getName().contains("$$") && bean instanceof Supplier<?> named
        ? named.get().hashCode()
        : bean.hashCode();
  }
}

package dev.beanpole.samples.benchmarks;

/** One side of a comparison, started on a bean file from the class path. */
interface Container extends AutoCloseable {
  /** A side is "beanpole" or "spring". Without a context, the file's configurer is applied. */
  static Container start(String side, String file, boolean context) {
    return side.equals("spring")
        ? SpringContainer.start(file, context)
        : BeanpoleContainer.start(file, context);
  }

  Object bean(String name);

  Object bean(Class<?> type);

  String[] names();

  @Override
  void close();

  /** Gets every bean, and returns a number that differs if any of their values does. */
  default int getAll() {
    int digest = 0;
    for (String name : names()) {
      if (!name.equals("configurer")) digest = digest * 31 + bean(name).hashCode();
    }
    return digest;
  }
}

/** Runs JUnit Jupiter tests with a context. */
module dev.beanpole.junit {
  requires transitive dev.beanpole.xml;
  requires transitive org.junit.jupiter.api;

  exports dev.beanpole.junit;

  opens dev.beanpole.junit to
      org.junit.platform.commons;
}

/** Reads and writes bean files. */
module dev.beanpole.xml {
  requires transitive dev.beanpole.core;
  requires transitive java.xml;
  // The jar has its own copy.
  requires static com.ctc.wstx;

  exports dev.beanpole.xml;
  exports dev.beanpole.xml.namespace;
  exports dev.beanpole.xml.internal.namespace to
      dev.beanpole.aop,
      dev.beanpole.spring;
  exports dev.beanpole.xml.internal.read to
      dev.beanpole.aop,
      dev.beanpole.spring;
  exports dev.beanpole.xml.internal.syntax to
      dev.beanpole.aop,
      dev.beanpole.spring;

  uses dev.beanpole.xml.namespace.NamespaceHandler;
}

/** Reads and writes bean files. */
module dev.beanpole.xml {
  requires transitive dev.beanpole.core;
  requires transitive java.xml;
  // The jar has its own copy.
  requires static com.ctc.wstx;

  exports dev.beanpole.xml;
  exports dev.beanpole.xml.namespace;

  uses dev.beanpole.xml.namespace.NamespaceHandler;
}

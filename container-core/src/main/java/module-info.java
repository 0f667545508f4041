/** Resources, bean definitions, conversion and the bean factory. */
module dev.beanpole.core {
  requires static transitive java.desktop;
  requires static transitive org.jspecify;
  requires org.objectweb.asm;

  exports dev.beanpole.annotation;
  exports dev.beanpole.config;
  exports dev.beanpole.context;
  exports dev.beanpole.convert;
  exports dev.beanpole.definition;
  exports dev.beanpole.env;
  exports dev.beanpole.error;
  exports dev.beanpole.factory;
  exports dev.beanpole.io;
  exports dev.beanpole.lifecycle;
  exports dev.beanpole.internal.annotation to
      dev.beanpole.xml;
  exports dev.beanpole.internal.check to
      dev.beanpole.xml;
  exports dev.beanpole.internal.config to
      dev.beanpole.xml;
  exports dev.beanpole.internal.engine to
      dev.beanpole.xml;
  exports dev.beanpole.internal.files to
      dev.beanpole.xml;
  exports dev.beanpole.internal.model to
      dev.beanpole.xml;
  exports dev.beanpole.internal.placeholder to
      dev.beanpole.xml;
  exports dev.beanpole.internal.reflect to
      dev.beanpole.xml;
  exports dev.beanpole.internal.registry to
      dev.beanpole.xml;
  exports dev.beanpole.internal.report to
      dev.beanpole.xml;
  exports dev.beanpole.internal.startup to
      dev.beanpole.xml;
  exports dev.beanpole.internal.support to
      dev.beanpole.xml;
}

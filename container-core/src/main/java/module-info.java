/** Resources, bean definitions, conversion and the bean factory. */
module dev.beanpole.core {
  requires static transitive java.desktop;
  requires static transitive org.jspecify;
  requires static jdk.jfr;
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
  exports dev.beanpole.annotation.internal to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.xml;
  exports dev.beanpole.check.internal to
      dev.beanpole.xml;
  exports dev.beanpole.context.internal.startup to
      dev.beanpole.xml;
  exports dev.beanpole.definition.internal to
      dev.beanpole.aop,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.env.internal to
      dev.beanpole.aop,
      dev.beanpole.xml;
  exports dev.beanpole.error.internal to
      dev.beanpole.aop,
      dev.beanpole.spring,
      dev.beanpole.xml;
  exports dev.beanpole.factory.internal to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.factory.internal.assembler to
      dev.beanpole.aop,
      dev.beanpole.spring;
  exports dev.beanpole.factory.internal.query to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring;
  exports dev.beanpole.factory.internal.registry to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.xml;
  exports dev.beanpole.factory.internal.settings to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.convert.internal to
      dev.beanpole.spring;
  exports dev.beanpole.factory.internal.plan to
      dev.beanpole.spring;
  exports dev.beanpole.factory.internal.spi to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.factory.internal.spring to
      dev.beanpole.spring;
  exports dev.beanpole.factory.internal.store to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring;
  exports dev.beanpole.internal to
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.internal.reflect to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.internal.secret to
      dev.beanpole.spring,
      dev.beanpole.xml;
  exports dev.beanpole.internal.text to
      dev.beanpole.aop,
      dev.beanpole.junit,
      dev.beanpole.spring,
      dev.beanpole.web,
      dev.beanpole.xml;
  exports dev.beanpole.io.internal to
      dev.beanpole.web,
      dev.beanpole.xml;

  uses dev.beanpole.factory.internal.Extension;
}

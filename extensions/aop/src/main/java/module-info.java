/** Proxies and aspects. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.beanpole.aop {
  requires transitive dev.beanpole.xml;
  requires transitive aopalliance;
  requires jdk.unsupported;
  requires static org.aspectj.weaver;

  exports dev.beanpole.aop;
  exports dev.beanpole.aop.advice;
  exports dev.beanpole.aop.pointcut;
  exports dev.beanpole.aop.target;
  exports dev.beanpole.aop.internal to
      dev.beanpole.web;

  opens dev.beanpole.aop to
      dev.beanpole.core;
  opens dev.beanpole.aop.advice to
      dev.beanpole.core;
  opens dev.beanpole.aop.target to
      dev.beanpole.core;
  opens dev.beanpole.aop.internal.config to
      dev.beanpole.core;

  provides dev.beanpole.factory.internal.Extension with
      dev.beanpole.aop.internal.config.AopExtension;
}

/** Contexts, scopes and resources for servlet containers. */
@SuppressWarnings("requires-automatic")
module dev.beanpole.web {
  requires transitive dev.beanpole.aop;
  requires transitive jakarta.servlet;
  requires static portlet.api;

  exports dev.beanpole.web;

  provides dev.beanpole.factory.internal.Extension with
      dev.beanpole.web.internal.WebExtension;
}

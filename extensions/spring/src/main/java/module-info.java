/** Lets libraries that are compiled against Spring run on Beanpole. */
@SuppressWarnings("requires-automatic")
module dev.beanpole.spring {
  requires dev.beanpole.xml;
  requires java.desktop;
  requires spring.beans;
  requires spring.context;
  requires spring.core;
  requires static dev.beanpole.web;
  requires static spring.web;

  exports dev.beanpole.spring.internal.web to
      dev.beanpole.web;

  provides dev.beanpole.factory.internal.Extension with
      dev.beanpole.spring.internal.SpringExtension;
}

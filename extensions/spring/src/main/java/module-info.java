/** Lets libraries that are compiled against Spring run on Beanpole. */
@SuppressWarnings("requires-automatic")
module dev.beanpole.spring {
  requires dev.beanpole.xml;
  requires java.desktop;
  requires spring.beans;
  requires spring.context;
  requires spring.core;

  provides dev.beanpole.factory.internal.Extension with
      dev.beanpole.spring.internal.SpringExtension;
}

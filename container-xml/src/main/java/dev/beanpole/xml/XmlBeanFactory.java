package dev.beanpole.xml;

import dev.beanpole.context.internal.startup.DeclaredProcessors;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.io.Resource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A factory that reads one bean file.
 *
 * <pre>{@code
 * BeanFactory factory = new XmlBeanFactory(new ClassPathResource("beans.xml"));
 * Greeter greeter = (Greeter) factory.getBean("greeter");
 * }</pre>
 *
 * It applies the post-processors that the file declares, such as a placeholder configurer. Every
 * other bean is made when it is first needed. {@link #destroySingletons} shuts the beans down.
 */
@SuppressWarnings("this-escape")
public class XmlBeanFactory extends DefaultListableBeanFactory {
  private static final long serialVersionUID = 1L;

  public XmlBeanFactory(Resource resource) {
    this(resource, null);
  }

  public XmlBeanFactory(Resource resource, @Nullable BeanFactory parent) {
    super(parent);
    Container.of(this).settings().setSkipMissingClasses(true);
    new XmlBeanDefinitionReader(this).loadBeanDefinitions(resource);
    try {
      DeclaredProcessors processors = new DeclaredProcessors(this);
      processors.processFactory(List.of());
      processors.addBeanProcessors();
    } catch (Throwable e) {
      // The caller gets no factory, so nobody else could shut these down.
      super.destroySingletons();
      throw e;
    }
  }
}

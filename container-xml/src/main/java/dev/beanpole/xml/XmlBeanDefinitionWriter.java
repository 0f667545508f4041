package dev.beanpole.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.xml.internal.write.Flattener;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes a registry as one flat bean file, without imports or profiles, that reads back to the same
 * beans. Values are written as they are, secrets included.
 *
 * <pre>{@code
 * String xml = new XmlBeanDefinitionWriter(factory).toXml();
 * }</pre>
 */
public final class XmlBeanDefinitionWriter {
  private final BeanDefinitionRegistry registry;

  public XmlBeanDefinitionWriter(BeanDefinitionRegistry registry) {
    this.registry = requireNonNull(registry);
  }

  /**
   * Returns the document.
   *
   * @throws BeanDefinitionStoreException if a definition holds something that XML cannot, such as a
   *     supplier
   */
  public String toXml() {
    List<BeanDefinitionHolder> beans = new ArrayList<>();
    for (String name : registry.getBeanDefinitionNames())
      beans.add(
          new BeanDefinitionHolder(
              registry.getBeanDefinition(name),
              name,
              registry.isAlias(name) ? new String[0] : registry.getAliases(name)));
    return new Flattener(Flattener.Mask.NONE, UnaryOperator.identity()).write(beans);
  }

  /** Writes the document in UTF-8, or nothing if it fails. The stream stays open. */
  public void write(OutputStream out) throws IOException {
    out.write(toXml().getBytes(UTF_8));
    out.flush();
  }

  /** Writes the document, which declares UTF-8. The writer stays open. */
  public void write(Writer out) throws IOException {
    out.write(toXml());
    out.flush();
  }
}

package dev.beanpole.config;

import dev.beanpole.env.PropertiesPropertySource;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.PropertiesFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;

/**
 * The properties of a file, decoded as a configurer would. By default it is named after the file.
 */
public class ResourcePropertySource extends PropertiesPropertySource {
  private final String resourceName;

  public ResourcePropertySource(String name, EncodedResource resource) throws IOException {
    this(name, resource.getResource().getDescription(), read(resource));
  }

  public ResourcePropertySource(EncodedResource resource) throws IOException {
    this(resource.getResource().getDescription(), resource);
  }

  public ResourcePropertySource(String name, Resource resource) throws IOException {
    this(name, new EncodedResource(resource));
  }

  public ResourcePropertySource(Resource resource) throws IOException {
    this(new EncodedResource(resource));
  }

  public ResourcePropertySource(String name, String location, ClassLoader classLoader)
      throws IOException {
    this(name, new DefaultResourceLoader(classLoader).getResource(location));
  }

  public ResourcePropertySource(String location, ClassLoader classLoader) throws IOException {
    this(new DefaultResourceLoader(classLoader).getResource(location));
  }

  public ResourcePropertySource(String name, String location) throws IOException {
    this(name, new DefaultResourceLoader().getResource(location));
  }

  public ResourcePropertySource(String location) throws IOException {
    this(new DefaultResourceLoader().getResource(location));
  }

  private ResourcePropertySource(String name, String resourceName, Properties properties) {
    super(name, properties);
    this.resourceName = resourceName;
  }

  private static Properties read(EncodedResource resource) throws IOException {
    Charset charset = resource.getCharset();
    return PropertiesFile.read(
            resource.getResource(), charset != null ? charset.name() : resource.getEncoding())
        .warn("an EncodedResource")
        .properties();
  }

  /** Returns the same properties under another name. */
  public ResourcePropertySource withName(String otherName) {
    return otherName.equals(name)
        ? this
        : new ResourcePropertySource(otherName, resourceName, (Properties) (Map<?, ?>) source);
  }

  /** Returns the same properties, named after the file. */
  public ResourcePropertySource withResourceName() {
    return withName(resourceName);
  }
}

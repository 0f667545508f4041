package dev.beanpole.io;

import dev.beanpole.internal.reflect.Classes;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Understands {@code classpath:} and URLs, and takes a bare path to be on the class path. */
public class DefaultResourceLoader implements ResourceLoader {
  private volatile List<ProtocolResolver> resolvers = List.of();
  private volatile @Nullable ClassLoader classLoader;
  private volatile boolean allowRemote;

  /** Uses the context class loader of the thread that asks. */
  public DefaultResourceLoader() {}

  public DefaultResourceLoader(@Nullable ClassLoader classLoader) {
    this.classLoader = classLoader;
  }

  public void setClassLoader(@Nullable ClassLoader classLoader) {
    this.classLoader = classLoader;
  }

  @Override
  public ClassLoader getClassLoader() {
    ClassLoader chosen = classLoader;
    return chosen != null ? chosen : Classes.defaultLoader();
  }

  /** Lets locations on other machines be read. They are refused by default. */
  public void setAllowRemote(boolean allowRemote) {
    this.allowRemote = allowRemote;
  }

  /** Adds a resolver, which is asked before the built-in prefixes. */
  public synchronized void addProtocolResolver(ProtocolResolver resolver) {
    List<ProtocolResolver> all = new ArrayList<>(resolvers);
    all.add(resolver);
    resolvers = List.copyOf(all);
  }

  public Collection<ProtocolResolver> getProtocolResolvers() {
    return resolvers;
  }

  @Override
  public Resource getResource(String location) {
    for (ProtocolResolver resolver : resolvers) {
      Resource resource = resolver.resolve(location, this);
      if (resource != null) return resource;
    }
    if (location.startsWith(CLASSPATH_URL_PREFIX))
      return new ClassPathResource(
          location.substring(CLASSPATH_URL_PREFIX.length()), getClassLoader());
    if (location.startsWith("/") || location.indexOf(':') < 2) return getResourceByPath(location);
    try {
      URL url = Urls.parse(location);
      return new UrlResource(
          url, Urls.isRemote(url) && !allowRemote && !Boolean.getBoolean("beanpole.allowRemote"));
    } catch (MalformedURLException e) {
      return getResourceByPath(location);
    }
  }

  /** Returns the resource for a path without a prefix. */
  protected Resource getResourceByPath(String path) {
    return new ClassPathResource(path, getClassLoader());
  }
}

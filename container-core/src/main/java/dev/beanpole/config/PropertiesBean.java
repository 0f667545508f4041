package dev.beanpole.config;

import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.PropertiesFile;
import dev.beanpole.io.internal.ResourceNames;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of a bean that merges properties from files and from its own definition. */
abstract class PropertiesBean {
  private static final String LOCAL = "the configurer's properties";

  private Properties[] local = {};
  private Resource[] locations = {};
  private boolean localOverride;
  private boolean ignoreResourceNotFound;
  private @Nullable String fileEncoding;
  // Only for the keys that are not from the first file, which is usually the only one.
  private final Map<String, String> sources = new HashMap<>();
  private final Set<String> filesRead = new LinkedHashSet<>();
  private final Set<Resource> warnedAbout = new HashSet<>();
  final Set<String> filesAbsent = new LinkedHashSet<>();

  PropertiesBean() {}

  /** Sets properties that files override, unless {@link #setLocalOverride} says otherwise. */
  public void setProperties(Properties properties) {
    this.local = new Properties[] {properties};
  }

  public void setPropertiesArray(Properties @Nullable ... properties) {
    this.local = properties == null ? new Properties[0] : properties.clone();
  }

  public void setLocation(Resource location) {
    this.locations = new Resource[] {location};
  }

  /** Sets the files, of which later ones override earlier ones. A {@code .xml} file is XML. */
  public void setLocations(Resource @Nullable ... locations) {
    this.locations = locations == null ? new Resource[0] : locations.clone();
  }

  public void setLocalOverride(boolean localOverride) {
    this.localOverride = localOverride;
  }

  public void setIgnoreResourceNotFound(boolean ignore) {
    this.ignoreResourceNotFound = ignore;
  }

  /** Sets the files' encoding. Without one, a file is UTF-8 if it can be, and else ISO-8859-1. */
  public void setFileEncoding(String encoding) {
    this.fileEncoding = encoding;
  }

  final boolean isLocalOverride() {
    return localOverride;
  }

  final Set<String> filesRead() {
    return filesRead;
  }

  /** Names the file that a key was last read from. */
  final String sourceOf(String key) {
    return sources.getOrDefault(key, filesRead.isEmpty() ? LOCAL : filesRead.iterator().next());
  }

  /** Returns the files' and the local properties together. */
  protected Properties mergeProperties() throws IOException {
    Properties merged = new Properties();
    if (localOverride) loadProperties(merged);
    for (Properties properties : local) {
      for (String key : properties.stringPropertyNames())
        merged.put(key, properties.getProperty(key));
      merged.putAll(properties);
      for (String key : properties.stringPropertyNames()) sources.put(key, LOCAL);
    }
    if (!localOverride) loadProperties(merged);
    return merged;
  }

  /** Reads the files into the given properties. */
  protected void loadProperties(Properties properties) throws IOException {
    for (Resource location : locations) {
      try {
        if (location == null) continue;
        PropertiesFile file = PropertiesFile.read(location, fileEncoding);
        if (file.doubt() != null && warnedAbout.add(location))
          file.warn("fileEncoding, or the attribute file-encoding");
        String name = ResourceNames.of(location);
        filesRead.add(name);
        boolean first = name.equals(filesRead.iterator().next());
        for (Map.Entry<Object, Object> entry : file.properties().entrySet()) {
          properties.put(entry.getKey(), entry.getValue());
          if (first) sources.remove(entry.getKey());
          else sources.put((String) entry.getKey(), name);
        }
      } catch (IOException e) {
        if (!ignoreResourceNotFound || !PropertiesFile.meansAbsent(e)) throw e;
        filesAbsent.add(ResourceNames.of(location));
      }
    }
  }
}

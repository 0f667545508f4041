package dev.beanpole.config;

import dev.beanpole.internal.files.Names;
import dev.beanpole.internal.files.PropertiesFile;
import dev.beanpole.internal.support.Log;
import dev.beanpole.io.Resource;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of a bean that merges properties from files and from its own definition. */
abstract class PropertiesBean {
  private Properties[] local = {};
  private Resource[] locations = {};
  private boolean localOverride;
  private boolean ignoreResourceNotFound;
  private @Nullable String fileEncoding;
  private final Map<String, String> filesByKey = new HashMap<>();
  private final Set<String> filesRead = new LinkedHashSet<>();
  private final Set<Resource> warnedAbout = new HashSet<>();

  PropertiesBean() {}

  /** Sets properties that files override, unless {@link #setLocalOverride} says otherwise. */
  public void setProperties(Properties properties) {
    this.local = new Properties[] {properties};
  }

  public void setPropertiesArray(Properties... properties) {
    this.local = properties.clone();
  }

  public void setLocation(Resource location) {
    this.locations = new Resource[] {location};
  }

  /** Sets the files, of which later ones override earlier ones. A {@code .xml} file is XML. */
  public void setLocations(Resource... locations) {
    this.locations = locations.clone();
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
    return filesByKey.getOrDefault(key, "the configurer's properties");
  }

  /** Returns the files' and the local properties together. */
  protected Properties mergeProperties() throws IOException {
    Properties merged = new Properties();
    if (localOverride) loadProperties(merged);
    for (Properties properties : local) {
      for (String key : properties.stringPropertyNames())
        merged.put(key, properties.getProperty(key));
      merged.putAll(properties);
      filesByKey.keySet().removeAll(properties.keySet());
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
        if (file.differsFromLatin1() && warnedAbout.add(location))
          Log.warn(PropertiesFile.encodingWarning(location));
        properties.putAll(file.properties());
        String name = Names.of(location);
        filesRead.add(name);
        for (Object key : file.properties().keySet()) filesByKey.put((String) key, name);
      } catch (FileNotFoundException
          | NoSuchFileException
          | java.net.UnknownHostException
          | java.net.SocketException e) {
        if (!ignoreResourceNotFound) throw e;
      }
    }
  }
}

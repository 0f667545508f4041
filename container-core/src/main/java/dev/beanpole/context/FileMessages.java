package dev.beanpole.context;

import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.PropertiesFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A message source over files that are named after a base name and a locale. */
abstract class FileMessages extends ChainedMessages {
  private record Loaded(@Nullable Properties messages, long atNanos) {}

  private final Map<String, Loaded> files = new ConcurrentHashMap<>();
  private final Set<Resource> warned = ConcurrentHashMap.newKeySet();
  private volatile List<String> basenames = List.of();
  private volatile @Nullable String encoding;
  private volatile @Nullable Locale defaultLocale;
  private volatile boolean fallBackToSystem = true;
  private volatile long cacheMillis = -1;

  FileMessages() {}

  public void setBasename(String basename) {
    setBasenames(basename);
  }

  /** Sets the base names, of which the first that has a code wins. */
  public void setBasenames(String @Nullable ... names) {
    basenames = List.of();
    addBasenames(names);
  }

  public synchronized void addBasenames(String @Nullable ... names) {
    if (names == null) return;
    basenames =
        Stream.concat(basenames.stream(), Stream.of(names).map(String::strip)).distinct().toList();
  }

  public Set<String> getBasenameSet() {
    return new LinkedHashSet<>(basenames);
  }

  /** Sets the files' encoding. Without one, a file is UTF-8 if it can be, and else ISO-8859-1. */
  public void setDefaultEncoding(@Nullable String encoding) {
    this.encoding = encoding;
  }

  public void setDefaultCharset(@Nullable Charset charset) {
    this.encoding = charset == null ? null : charset.name();
  }

  public void setFallbackToSystemLocale(boolean fallBack) {
    this.fallBackToSystem = fallBack;
  }

  /** Sets the locale to fall back to, in place of the system's. */
  public void setDefaultLocale(@Nullable Locale locale) {
    this.defaultLocale = locale;
  }

  /** Sets how long a file is kept before it is read again. A negative time is for ever. */
  public void setCacheSeconds(int seconds) {
    setCacheMillis(seconds * 1000L);
  }

  public void setCacheMillis(long millis) {
    this.cacheMillis = millis;
  }

  public void clearCache() {
    files.clear();
  }

  /** Returns the messages of a name such as {@code texts_de}, or null if there is no such file. */
  abstract @Nullable Properties read(String name) throws IOException;

  /** Tells whether the fallback locale is searched even when the wanted one has files. */
  abstract boolean alwaysFallsBack();

  final @Nullable Properties read(Resource file, @Nullable String fileEncoding) throws IOException {
    if (!file.exists()) return null;
    PropertiesFile read = PropertiesFile.read(file, fileEncoding != null ? fileEncoding : encoding);
    if (read.doubt() != null && warned.add(file)) read.warn("defaultEncoding");
    return read.properties();
  }

  @Override
  final @Nullable String find(String code, Locale locale) {
    Locale fallback =
        defaultLocale != null ? defaultLocale : fallBackToSystem ? Locale.getDefault() : null;
    for (String basename : basenames) {
      List<Properties> found = filesOf(basename, locale);
      if (fallback != null
          && (alwaysFallsBack() || (found.isEmpty() && !locale.equals(Locale.ROOT))))
        found.addAll(filesOf(basename, fallback));
      Properties base = file(basename);
      if (base != null) found.add(base);
      for (Properties messages : found) {
        if (messages.containsKey(code)) return messages.getProperty(code);
      }
    }
    return null;
  }

  private List<Properties> filesOf(String basename, Locale locale) {
    ResourceBundle.Control naming =
        ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);
    List<Properties> found = new ArrayList<>();
    for (Locale candidate : naming.getCandidateLocales(basename, locale)) {
      Properties messages =
          candidate.equals(Locale.ROOT) ? null : file(naming.toBundleName(basename, candidate));
      if (messages != null) found.add(messages);
    }
    return found;
  }

  private @Nullable Properties file(String name) {
    Loaded loaded = files.get(name);
    if (loaded == null
        || (cacheMillis >= 0 && (System.nanoTime() - loaded.atNanos) / 1_000_000 >= cacheMillis)) {
      try {
        loaded = new Loaded(read(name), System.nanoTime());
      } catch (IOException e) {
        throw new UncheckedIOException(
            "cannot read the messages '" + name + "': " + e.getMessage(), e);
      }
      files.put(name, loaded);
    }
    return loaded.messages;
  }
}

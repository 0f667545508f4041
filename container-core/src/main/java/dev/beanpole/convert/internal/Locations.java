package dev.beanpole.convert.internal;

import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.ResourcePatternResolver;
import dev.beanpole.io.UrlResource;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts text that names a location: to a resource, a file, a URL or an open stream. */
final class Locations {
  private Locations() {}

  static boolean handles(Class<?> type) {
    return switch (type.getName()) {
      case "dev.beanpole.io.Resource",
          "dev.beanpole.io.InputStreamSource",
          "java.io.File",
          "java.nio.file.Path",
          "java.net.URL",
          "java.net.URI",
          "java.io.InputStream",
          "java.io.Reader",
          "org.xml.sax.InputSource" ->
          true;
      default -> false;
    };
  }

  static @Nullable Object convert(String written, Class<?> type, Conversions conversions) {
    String resolved = conversions.location(written);
    String text = resolved.strip();
    if (text.isEmpty()) return null;
    boolean onClassPath = text.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX);
    try {
      if (type == URI.class && !onClassPath) return uri(text);
      Resource resource = conversions.resources().getResource(text);
      if (type.isInstance(resource)) return resource;
      if (type == URI.class) return resource.getURI();
      if (type == URL.class) return resource.getURL();
      if (type == File.class || type == Path.class) {
        boolean prefixed = onClassPath || resource instanceof UrlResource;
        File file =
            prefixed || (!new File(text).isAbsolute() && resource.exists())
                ? resource.getFile()
                : new File(resolved);
        return type == File.class ? file : file.toPath();
      }
      if (type == InputStream.class) return resource.getInputStream();
      if (type == Reader.class) return new EncodedResource(resource).getReader();
      return type.getConstructor(String.class).newInstance(readableUrl(resource));
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | ReflectiveOperationException e) {
      throw Mismatch.refused(written, type, reason(e), e);
    }
  }

  /** An XML parser will open the URL itself, so the refusal of remote addresses applies now. */
  private static String readableUrl(Resource resource) throws IOException {
    resource.getInputStream().close();
    return resource.getURL().toString();
  }

  private static String reason(Exception e) {
    if (e instanceof FileNotFoundException) return "there is no such file";
    String message = String.valueOf(e.getMessage());
    return message.startsWith("a remote address")
        ? message
        : e instanceof IOException ? "it cannot be read" : "it is not a valid one";
  }

  /** Takes the text as unquoted, as Spring does: a space or a percent sign is escaped. */
  private static URI uri(String text) throws URISyntaxException {
    int colon = text.indexOf(':');
    if (colon < 0) return new URI(text);
    int hash = text.indexOf('#', colon + 1);
    return new URI(
        text.substring(0, colon),
        text.substring(colon + 1, hash < 0 ? text.length() : hash),
        hash < 0 ? null : text.substring(hash + 1));
  }

  /** Expands each pattern among the items, and drops repeats. */
  static List<Object> expand(Collection<?> items, Conversions conversions) {
    Set<Object> found = new LinkedHashSet<>();
    ResourceLoader loader = conversions.resources();
    ResourcePatternResolver resolver =
        loader instanceof ResourcePatternResolver own
            ? own
            : new PathMatchingResourcePatternResolver(loader);
    for (Object item : items) {
      if (!(item instanceof String text)) {
        found.add(item);
        continue;
      }
      try {
        for (String pattern : Strings.tokens(conversions.location(text), ","))
          Collections.addAll(found, resolver.getResources(pattern));
      } catch (IOException e) {
        throw Mismatch.refused(text, Resource[].class, reason(e), e);
      }
    }
    return new ArrayList<>(found);
  }
}

package dev.beanpole.io.internal;

import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.Resource;
import dev.beanpole.io.UrlResource;

/** Short names for resources in messages. */
public final class ResourceNames {
  private ResourceNames() {}

  /** Returns the path as the user would type it. */
  public static String of(Resource resource) {
    if (resource instanceof ClassPathResource onClassPath) return onClassPath.getPath();
    if (resource instanceof FileSystemResource file) return file.getPath();
    if (resource instanceof Rooted rooted) return rooted.getPath();
    return resource instanceof UrlResource url
        ? Secrets.maskText(url.getURL().toString())
        : resource.getDescription();
  }
}

package dev.beanpole.io.internal;

import dev.beanpole.io.Resource;
import java.io.IOException;
import java.util.List;

/**
 * A resource below a root of its own, such as a web application's. It finds its neighbours itself,
 * since it may have no URL.
 */
public interface Rooted {
  /** Returns the path from the root. */
  String getPath();

  /** Returns the files that a pattern matches, starting in this resource's folder. */
  List<Resource> matchRelative(String pattern) throws IOException;
}

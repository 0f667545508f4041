package dev.beanpole.io;

import java.io.IOException;

/** Turns a location with wildcards into resources. */
public interface ResourcePatternResolver extends ResourceLoader {
  /** Looks in every root of the class path, and not only in the first that has the path. */
  String CLASSPATH_ALL_URL_PREFIX = "classpath*:";

  Resource[] getResources(String locationPattern) throws IOException;
}

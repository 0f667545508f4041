package dev.beanpole.testing;

import dev.beanpole.error.BeansException;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Starts the same file here and in Spring, and says what came of it in the same words. */
public final class Twins {
  public static final String FAILS = "fails";

  private Twins() {}

  public static String ours(byte[] file, List<String> names) {
    Logger log = Logger.getLogger("dev.beanpole");
    log.setLevel(Level.OFF);
    try (var context = new GenericXmlApplicationContext(new ByteArrayResource(file))) {
      return Bag.describe(new ArrayList<>(names.stream().map(context::getBean).toList()));
    } catch (BeansException e) {
      return FAILS;
    } finally {
      log.setLevel(null);
    }
  }

  public static String springs(byte[] file, List<String> names) {
    Logger log = Logger.getLogger("org.springframework");
    log.setLevel(Level.OFF);
    try (var context = new org.springframework.context.support.GenericXmlApplicationContext()) {
      context.setValidating(false);
      context.load(new org.springframework.core.io.ByteArrayResource(file));
      context.refresh();
      return Bag.describe(new ArrayList<>(names.stream().map(context::getBean).toList()));
    } catch (org.springframework.beans.BeansException
        | IllegalArgumentException
        | IllegalStateException e) {
      return FAILS;
    } finally {
      log.setLevel(null);
    }
  }
}

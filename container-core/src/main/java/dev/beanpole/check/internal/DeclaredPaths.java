package dev.beanpole.check.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.PathAccess;
import dev.beanpole.convert.internal.PropertyPath;
import dev.beanpole.convert.internal.Standin;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.util.List;
import java.util.Optional;

/** Follows a property path through declared types, where running it would go through objects. */
final class DeclaredPaths {
  private DeclaredPaths() {}

  /** Returns the setters at the end of the site's path. */
  static List<ClassInfo.Accessor> setters(
      Standin bean, String subject, Site site, ClassCache classes) {
    PropertyPath path = PropertyPath.parse(requireNonNull(site.name()));
    if (path == null)
      throw Fault.of("bad-path", subject + ", " + site + ": the path is malformed", site.source());
    Standin at = bean;
    for (int i = 0; i < path.steps().size() && !path.steps().get(i).keyed(); i++) {
      Class<?> type = Standin.classOf(at);
      String name = path.steps().get(i).name();
      boolean last = i == path.steps().size() - 1;
      ClassInfo info = classes.of(type);
      if (last && !info.setters(name).isEmpty()) return info.setters(name);
      ClassInfo.Accessor getter = last ? null : info.getter(name);
      if (getter == null && (!BeanCheck.isSettled(at) || type == Optional.class)) break;
      if (getter == null)
        throw Fault.of(
            "unknown-property",
            subject
                + ", "
                + site
                + ": "
                + Types.name(type)
                + " has no "
                + (last ? "writable" : "readable")
                + " property '"
                + name
                + "'",
            site.source(),
            Spelling.suggest(name, info.propertyNames(last)));
      if (PathAccess.isForbidden(getter))
        throw Fault.of(
            "forbidden-path",
            subject + ", " + site + ": a path may not lead through '" + name + "'",
            site.source());
      at = new Standin(getter.type(), false);
    }
    throw Fault.of(
        Inspection.RUN_TIME,
        subject + ", " + site + ": only the objects tell where the path leads",
        site.source());
  }
}

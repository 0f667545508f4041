package dev.beanpole.xml.internal.read;

import dev.beanpole.env.internal.Syntax;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Decoder;
import dev.beanpole.internal.text.SlashPaths;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.ResourcePatternResolver;
import dev.beanpole.io.UrlResource;
import dev.beanpole.io.internal.ResourceNames;
import dev.beanpole.io.internal.Rooted;
import dev.beanpole.xml.internal.syntax.Document;
import dev.beanpole.xml.internal.syntax.Node;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds and opens the files of a load, and keeps imports from going round or on for ever. */
final class Imports {
  static final List<String> ATTRIBUTES = List.of("resource");

  private final Load load;
  private final List<Resource> open = new ArrayList<>();
  private final Set<Resource> seen = new HashSet<>();
  private int count;

  Imports(Load load) {
    this.load = load;
  }

  void follow(Node node, Resource importer) {
    load.checks.leaf(node, ATTRIBUTES);
    String written = load.checks.required(node, "resource");
    if (written == null) return;
    String location;
    try {
      location =
          Syntax.STANDARD.next(written, 0) < 0
              ? written
              : load.options.environment().resolveRequiredPlaceholders(written);
    } catch (IllegalArgumentException e) {
      load.checks.error(
          "unresolved-placeholder",
          String.valueOf(e.getMessage()),
          node.location,
          List.of(
              "an import sees system properties and the environment, but no configurer's files"));
      return;
    }
    // What a placeholder stood for is not shown.
    String alias = location.equals(written) ? null : "'" + written + "'";
    if (hasScheme(location)) {
      readAll(location, alias, node.location);
      return;
    }
    try {
      if (location.indexOf('*') < 0 && location.indexOf('?') < 0) {
        read(new EncodedResource(importer.createRelative(location)), alias, node.location);
      } else if (importer instanceof Rooted rooted) {
        for (Resource found : rooted.matchRelative(location))
          read(new EncodedResource(found), alias, node.location);
      } else {
        readAll(SlashPaths.sibling(importer.getURL().toString(), location), alias, node.location);
      }
    } catch (IOException e) {
      unreadable("'" + written + "'", e, alias != null, node.location);
    }
  }

  private static boolean hasScheme(String location) {
    int colon = location.indexOf(':');
    return colon > 1 && location.lastIndexOf('/', colon) < 0;
  }

  void readAll(String location, @Nullable String alias, @Nullable SourceLocation from) {
    ResourceLoader loader = load.options.resourceLoader();
    try {
      for (Resource resource :
          (loader instanceof ResourcePatternResolver own
                  ? own
                  : new PathMatchingResourcePatternResolver(loader))
              .getResources(location)) read(new EncodedResource(resource), alias, from);
    } catch (IOException e) {
      unreadable(
          alias != null ? alias : "'" + Secrets.maskText(location) + "'",
          e,
          alias != null && from != null,
          from);
    }
  }

  /** The alias, if there is one, is what to call the file when it cannot be read. */
  void read(EncodedResource encoded, @Nullable String alias, @Nullable SourceLocation from) {
    Resource resource = encoded.getResource();
    if (load.isOver() || !admits(resource, from)) return;
    int known = load.checks.problems.size();
    open.add(resource);
    boolean repeating = load.registry.repeating;
    load.registry.repeating = !seen.add(identity(resource));
    try {
      byte[] bytes = Decoder.readAll(resource.getInputStream());
      String encoding = encoded.getEncoding();
      Charset charset = encoding == null ? encoded.getCharset() : Decoder.charset(encoding);
      load.parse(Document.decode(load.options.nameOf(resource), bytes, charset), resource);
    } catch (IOException e) {
      unreadable(
          alias != null && from != null ? alias : resource.getDescription(),
          e,
          alias != null && from != null,
          from);
      return;
    } catch (Fault e) {
      load.checks.problems.addAll(e.problems());
    } catch (StackOverflowError e) {
      load.checks.error(
          "limit",
          "the nesting in " + resource.getDescription() + " is too deep for the thread's stack",
          from);
    } finally {
      open.remove(open.size() - 1);
      load.registry.repeating = repeating;
    }
    List<Problem> found = load.checks.problems.subList(known, load.checks.problems.size());
    if (from != null && !found.isEmpty())
      found.replaceAll(
          problem ->
              problem.notes().size() > 10
                  ? problem
                  : Problems.extend(
                          List.of(problem), null, List.of("imported from " + Problems.place(from)))
                      .get(0));
  }

  private boolean admits(Resource resource, @Nullable SourceLocation from) {
    if (from == null) return true;
    if (open.contains(resource)) {
      StringJoiner cycle = new StringJoiner(" -> ");
      for (Resource file : open.subList(open.indexOf(resource), open.size()))
        cycle.add(ResourceNames.of(file));
      load.checks.error(
          "import-cycle",
          "the imports form a cycle: " + cycle.add(ResourceNames.of(resource)),
          from);
    } else if (open.size() > Limit.IMPORT_DEPTH.get()) {
      load.checks.error("limit", Limit.IMPORT_DEPTH.exceededBy("the nesting of imports"), from);
    } else if (++count <= Limit.IMPORT_COUNT.get()) {
      return true;
    } else if (count == Limit.IMPORT_COUNT.get() + 1) {
      load.checks.error("limit", Limit.IMPORT_COUNT.exceededBy("the number of imports"), from);
    }
    return false;
  }

  /**
   * One file may be reached on the class path and by a pattern. That matters only to a second use
   * of a name.
   */
  private Resource identity(Resource resource) {
    try {
      return load.registry.isBeanDefinitionOverridable("")
          ? resource
          : new UrlResource(resource.getURL());
    } catch (IOException e) {
      return resource;
    }
  }

  private void unreadable(
      String what, IOException thrown, boolean hidden, @Nullable SourceLocation from) {
    String said = Secrets.maskText(String.valueOf(thrown.getMessage()));
    boolean ours = said.startsWith("a remote address") || thrown instanceof Limit.Exceeded;
    String reason =
        thrown instanceof FileNotFoundException
                && (hidden || said.endsWith("does not exist") || said.contains("No such file"))
            ? "it does not exist"
            : hidden && !ours ? thrown.getClass().getName() : said;
    load.checks.error(
        thrown instanceof Limit.Exceeded ? "limit" : "unreadable",
        "cannot read " + what + ": " + reason,
        from);
    load.causedBy(hidden ? new FileNotFoundException(what) : thrown);
  }
}

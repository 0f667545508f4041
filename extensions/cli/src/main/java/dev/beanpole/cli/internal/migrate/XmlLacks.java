package dev.beanpole.cli.internal.migrate;

import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.xml.internal.namespace.AllNamespaces;
import dev.beanpole.xml.internal.syntax.Budget;
import dev.beanpole.xml.internal.syntax.Document;
import dev.beanpole.xml.internal.syntax.Elements;
import dev.beanpole.xml.internal.syntax.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lists what a bean file takes from Spring that we do not have, whatever its profiles. */
final class XmlLacks {
  private XmlLacks() {}

  /** Each entry starts with its line number. Another kind of XML file has none. */
  static List<String> in(Path file, Project project) throws IOException {
    List<String> lacks = new ArrayList<>();
    Node root = null;
    try {
      Elements elements =
          new Elements(
              Document.decode(file.toString(), Files.readAllBytes(file), null), new Budget());
      root = elements.next(null, new ArrayList<>());
      if (root == null || !(root.is("beans") || root.namespace.startsWith(Node.SPRING)))
        return lacks;
      elements.readContent(root);
      visit(root, project, lacks);
    } catch (Fault e) {
      Problem problem = e.problems().get(0);
      SourceLocation at = problem.location();
      if (root != null)
        lacks.add((at == null ? 1 : at.line()) + ": the file cannot be read: " + problem.message());
    }
    return lacks;
  }

  private static void visit(Node node, Project project, List<String> lacks) {
    String lead = node.location.line() + ": Beanpole lacks ";
    boolean thirdParty =
        !node.isCore()
            && !node.namespace.startsWith(Node.SPRING)
            && !project.namespaces().contains(node.namespace);
    if (thirdParty || (AllNamespaces.lacks(node) && !node.namespace.equals(Node.SPRING + "aop"))) {
      lacks.add(lead + node.tag() + " of the namespace " + node.namespace);
      return;
    }
    String type = node.is("bean") ? node.get("class") : null;
    if (type != null && project.needsBridge(type)) lacks.add(lead + type);
    for (Node child : node.children()) visit(child, project, lacks);
  }
}

package dev.beanpole.xml.internal.read;

import dev.beanpole.error.Problem;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;

/**
 * What a load has to tell a checker.
 *
 * @param damaged the top-level elements that have errors
 * @param skipped the elements that were passed over for want of classes
 * @param stopped whether reading ended early
 */
public record LoadReport(
    List<Problem> errors,
    List<Problem> warnings,
    List<Node> damaged,
    List<Node> skipped,
    boolean stopped) {}

package dev.beanpole.internal.xml.read;

import dev.beanpole.error.Problem;
import dev.beanpole.internal.xml.syntax.Node;
import java.util.List;

/**
 * What a load has to tell a checker.
 *
 * @param damaged the top-level elements that have errors
 * @param skipped the elements that were passed over for want of classes
 * @param stopped whether reading ended early
 */
public record Reading(
    List<Problem> errors,
    List<Problem> warnings,
    List<Node> damaged,
    List<Node> skipped,
    boolean stopped) {}

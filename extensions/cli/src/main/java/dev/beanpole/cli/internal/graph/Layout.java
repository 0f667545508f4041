package dev.beanpole.cli.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.beanpole.cli.internal.graph.BeanGraph.Arrow;
import dev.beanpole.cli.internal.graph.BeanGraph.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a graph in layers, with the Eclipse Layout Kernel. */
final class Layout {
  /** The longest label, in characters. */
  static final int WIDEST = 36;

  private static final int LARGE = 150;

  private final Map<Integer, ElkNode> boxes = new HashMap<>();
  private final IdentityHashMap<Arrow, ElkEdge> lines = new IdentityHashMap<>();

  Layout(BeanGraph graph) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 44.0);
    if (graph.vertices().size() > LARGE) {
      // Right angles take a lane for each arrow, and the finer passes take minutes.
      root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
      root.setProperty(LayeredOptions.THOROUGHNESS, 1);
      root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 2.0);
      root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
      root.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    for (Vertex vertex : graph.vertices()) {
      ElkNode box = ElkGraphUtil.createNode(root);
      box.setDimensions(
          22
              + 7.9
                  * Math.min(
                      WIDEST, Math.max(vertex.name().length(), vertex.caption().length() * 0.86)),
          42);
      boxes.put(vertex.id(), box);
    }
    for (Arrow arrow : graph.arrows())
      lines.put(
          arrow,
          ElkGraphUtil.createSimpleEdge(boxes.get(arrow.from().id()), boxes.get(arrow.to().id())));
    // The layout recurses along chains of beans.
    CompletableFuture.runAsync(
            () -> new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor()),
            work -> new Thread(null, work, "layout", 256L << 20).start())
        .join();
  }

  /** Returns x, y, width and height. */
  List<Long> box(Vertex vertex) {
    ElkNode box = requireNonNull(boxes.get(vertex.id()));
    return Stream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
        .map(Math::round)
        .toList();
  }

  /** Returns x and y of each point in turn. */
  List<Long> points(Arrow arrow) {
    List<Double> points = new ArrayList<>();
    for (ElkEdgeSection section : requireNonNull(lines.get(arrow)).getSections()) {
      Collections.addAll(points, section.getStartX(), section.getStartY());
      section.getBendPoints().forEach(bend -> Collections.addAll(points, bend.getX(), bend.getY()));
      Collections.addAll(points, section.getEndX(), section.getEndY());
    }
    return points.stream().map(Math::round).toList();
  }
}

package dev.beanpole.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A random graph of {@link Part}s, as XML. The same seed gives the same graph. */
public final class Graph {
  /** Which edges may point backwards. */
  public enum Cycles {
    NONE,
    SOLVABLE,
    ANY
  }

  public final List<String> names = new ArrayList<>();
  public final List<String> singletons = new ArrayList<>();
  public final String xml;

  private final Random random;
  private final Cycles cycles;
  private int inner;

  public Graph(long seed, Cycles cycles) {
    this.random = new Random(seed);
    this.cycles = cycles;
    for (int i = 2 + random.nextInt(7); i > 0; i--) {
      String name = "b" + names.size();
      names.add(name);
      if (random.nextInt(5) > 0) singletons.add(name);
    }
    List<String> beans = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) beans.add(bean(i));
    Collections.shuffle(beans, random);
    this.xml = String.join("", beans);
  }

  private String bean(int index) {
    String name = names.get(index);
    String attributes =
        "id='" + name + "'" + (singletons.contains(name) ? "" : " scope='prototype'");
    String dependsOn = random.nextInt(5) == 0 ? target(index, true) : null;
    if (dependsOn != null) attributes += " depends-on='" + dependsOn + "'";
    if (random.nextInt(4) == 0) attributes += " factory-method='of'";
    if (random.nextInt(6) == 0) attributes += " lazy-init='true'";
    return part(name, attributes, index, 0);
  }

  private String part(String name, String attributes, int index, int depth) {
    StringBuilder arguments = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) arguments.append(value(index, true, depth));
    StringBuilder properties = new StringBuilder();
    for (String property :
        random.nextBoolean() ? List.of("left", "right") : List.of("right", "left")) {
      if (random.nextInt(3) > 0)
        properties.append(
            "<property name='" + property + "'>" + value(index, false, depth) + "</property>");
    }
    return Part.element(name, attributes, arguments.toString(), properties.toString());
  }

  private String value(int index, boolean hard, int depth) {
    int kind = random.nextInt(depth > 1 ? 7 : 11);
    String target = target(index, hard);
    return switch (kind) {
      case 0 -> "<value type='int'>" + random.nextInt(9) + "</value>";
      case 7 -> part("i" + inner++, "", index, depth + 1);
      case 8 ->
          "<list>" + value(index, hard, depth + 1) + value(index, hard, depth + 1) + "</list>";
      case 9 -> "<map><entry key='k'>" + value(index, hard, depth + 1) + "</entry></map>";
      case 10 -> "<set>" + value(index, hard, depth + 1) + "</set>";
      default -> target == null ? "<value>text</value>" : "<ref bean='" + target + "'/>";
    };
  }

  /** Edges to later beans form no cycle. A setter's edge to any singleton forms a solvable one. */
  private String target(int index, boolean hard) {
    int target = random.nextInt(names.size());
    boolean backwardsAllowed =
        cycles == Cycles.ANY
            ? !hard || random.nextInt(4) == 0
            : cycles == Cycles.SOLVABLE && !hard && singletons.contains(names.get(target));
    return target > index || backwardsAllowed ? names.get(target) : null;
  }

  public List<String> shuffledNames(long seed) {
    List<String> order = new ArrayList<>(names);
    Collections.shuffle(order, new Random(seed));
    return order;
  }
}

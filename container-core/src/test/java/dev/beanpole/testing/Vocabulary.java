package dev.beanpole.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random bean file that uses every form of value, with parents, aliases and defaults. The same
 * seed gives the same file.
 */
public final class Vocabulary {
  public final List<String> names = new ArrayList<>();
  public final String xml;

  private final Random random;
  private final List<String> known = new ArrayList<>();
  private final List<String> parents = new ArrayList<>();

  public Vocabulary(long seed) {
    random = new Random(seed);
    StringBuilder beans = new StringBuilder("<context:property-placeholder/>\n");
    for (int i = 2 + random.nextInt(5); i > 0; i--) beans.append(topLevel("b" + i)).append('\n');
    if (random.nextInt(5) == 0 && !parents.isEmpty())
      beans.append(
          "<context:property-override properties-ref='o'/><util:properties id='o'><prop key='"
              + parents.get(0)
              + ".text'>overridden</prop></util:properties>\n");
    if (random.nextBoolean())
      beans.append(
          "<beans "
              + pick(
                  "default-init-method='touch'",
                  "default-lazy-init='true'",
                  "default-merge='true'",
                  "profile='!off'")
              + ">"
              + bean("id='last'", 0)
              + "</beans>");
    xml = beans.toString();
  }

  private String topLevel(String name) {
    int kind = random.nextInt(10);
    String id = "id='" + name + "'";
    if (kind == 0) {
      String bean = bean(id + " abstract='true'", 0);
      parents.add(name);
      return bean;
    }
    String element =
        switch (kind) {
          case 1 ->
              "<util:list "
                  + id
                  + pick("", " list-class='java.util.LinkedList'")
                  + ">"
                  + values(1)
                  + "</util:list>";
          case 2 -> "<util:map " + id + ">" + entries(1) + "</util:map>";
          case 3 -> "<util:constant " + id + " static-field='java.lang.Integer.MAX_VALUE'/>";
          default ->
              bean(
                  id
                      + pick(
                          "",
                          "",
                          " scope='prototype'",
                          " lazy-init='true'",
                          " name='" + name + "x; " + name + "y'"),
                  0);
        };
    if (kind > 3) parents.add(name);
    names.add(name);
    known.add(name);
    if (random.nextInt(4) > 0) return element;
    known.add(name + "z");
    return element + "<alias name='" + name + "' alias='" + name + "z'/>";
  }

  private String bean(String attributes, int depth) {
    StringBuilder bean = new StringBuilder("<bean " + attributes);
    bean.append(
        !parents.isEmpty() && random.nextInt(3) == 0
            ? " parent='" + pick(parents) + "'"
            : " class='@Bag'");
    bean.append(
            pick(
                "",
                "",
                "",
                " init-method='touch'",
                " init-method=''",
                " p:text='" + text() + "'",
                " p:number='7'",
                " p:other-ref='" + reference() + "'",
                " depends-on='" + reference() + "'"))
        .append('>');
    if (random.nextInt(3) == 0) bean.append(slot("constructor-arg index='0'", depth));
    if (random.nextBoolean()) bean.append(slot("property name='any'", depth));
    String merge = pick("", " merge='true'", " merge='false'");
    if (random.nextInt(3) == 0)
      bean.append(
          "<property name='numbers'><list"
              + merge
              + "><value>"
              + random.nextInt(9)
              + "</value></list></property>");
    if (random.nextInt(3) == 0)
      bean.append(
          "<property name='map'><map" + merge + ">" + entries(depth + 1) + "</map></property>");
    if (random.nextInt(5) == 0) bean.append("<property name='map[k]' value='" + text() + "'/>");
    return bean + "</bean>";
  }

  private String slot(String start, int depth) {
    return switch (random.nextInt(4)) {
      case 0 -> "<" + start + " value='" + text() + "'/>";
      case 1 -> "<" + start + " ref='" + reference() + "'/>";
      default -> "<" + start + ">" + value(depth + 1) + "</" + start.split(" ", 2)[0] + ">";
    };
  }

  private String value(int depth) {
    return switch (random.nextInt(depth > 3 ? 7 : 14)) {
      case 0 -> "<null/>";
      case 1 ->
          "<value type='"
              + pick("int", "java.lang.Long", "java.math.BigDecimal", "char")
              + "'>"
              + random.nextInt(9)
              + "</value>";
      case 2 -> "<ref bean='" + reference() + "'/>";
      case 3 -> "<idref bean='" + (parents.isEmpty() ? reference() : pick(parents)) + "'/>";
      case 4 -> "<value><![CDATA[ <&> ]]>" + text() + "</value>";
      case 5 -> "<props><prop key='k" + text() + "'>" + text() + "</prop></props>";
      case 7 -> "<list>" + values(depth) + "</list>";
      case 8 -> "<set>" + values(depth) + "</set>";
      case 9 -> "<array>" + values(depth) + "</array>";
      case 10 ->
          pick(
              "<array value-type='int'><value>1</value></array>",
              "<list value-type='long'><value>1</value><value type='int'>2</value></list>",
              "<map key-type='int' value-type='boolean'><entry key='1' value='yes'/><entry key='2' value='3' value-type='int'/></map>");
      case 11 -> "<map>" + entries(depth) + "</map>";
      case 12 -> bean(pick("", "id='inner'"), depth);
      case 13 -> "<util:set>" + values(depth) + "</util:set>";
      default -> "<value>" + text() + "</value>";
    };
  }

  private String values(int depth) {
    StringBuilder values = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) values.append(value(depth + 1));
    return values.toString();
  }

  private String entries(int depth) {
    StringBuilder entries = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) {
      String key = pick("", " key='" + text() + "'", " key-ref='" + reference() + "'");
      String value = pick("", " value='" + text() + "'", " value-ref='" + reference() + "'");
      entries.append(
          "<entry"
              + key
              + value
              + ">"
              + (key.isEmpty() ? "<key>" + value(depth + 1) + "</key>" : "")
              + (value.isEmpty() ? value(depth + 1) : "")
              + "</entry>");
    }
    return entries.toString();
  }

  private String reference() {
    return known.isEmpty() ? "systemProperties" : pick(known);
  }

  private String text() {
    return pick(
        "",
        "a",
        " padded ",
        "&lt;&amp;&quot;&apos;]]&gt;",
        "two&#10;lines&#13;&#9;",
        "é🌱",
        "${none:default}",
        "#{1 + 1}",
        "1,2");
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

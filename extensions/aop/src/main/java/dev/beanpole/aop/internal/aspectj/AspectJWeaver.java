package dev.beanpole.aop.internal.aspectj;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.reflect.ReflectionWorld;
import org.aspectj.weaver.tools.PointcutParameter;
import org.aspectj.weaver.tools.PointcutParser;
import org.aspectj.weaver.tools.TypePatternMatcher;
import org.jspecify.annotations.Nullable;

/**
 * The weaver on AspectJ's tools. Its world is not thread-safe, so all parsing and matching holds
 * the lock of this object.
 */
final class AspectJWeaver extends Weaver {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(?:^|[!&|(]\\s*)(call|get|set|handler|(?:pre|static)?initialization|adviceexecution|@?withincode|cflow(?:below)?|if|@this)\\s*\\(");

  private static final class Parser extends PointcutParser {
    Parser(ReflectionWorld world) {
      setWorld(world);
    }
  }

  private final ReflectionWorld world;

  // The world holds its loader only weakly.
  @SuppressWarnings("UnusedVariable")
  private final ClassLoader loader;

  private AspectJWeaver(ClassLoader loader) {
    this.loader = loader;
    this.world = new ReflectionWorld(loader);
  }

  static Weaver on(ClassLoader loader) {
    return new AspectJWeaver(loader);
  }

  @Override
  public synchronized Expression parse(
      String text, @Nullable Class<?> scope, Map<String, Class<?>> variables) {
    Parser parser = new Parser(world);
    BeanDesignator beans = new BeanDesignator();
    parser.registerPointcutDesignatorHandler(beans);
    PointcutParameter[] parameters =
        variables.entrySet().stream()
            .map(variable -> parser.createPointcutParameter(variable.getKey(), variable.getValue()))
            .toArray(PointcutParameter[]::new);
    return explained(
        text,
        () ->
            new AspectJExpression(
                text,
                parser.parsePointcutExpression(withOperators(text), scope, parameters),
                beans,
                !variables.isEmpty(),
                this));
  }

  @Override
  public synchronized void checkSyntax(String text) {
    PatternParser parser = new PatternParser(withOperators(text));
    parser.setPointcutDesignatorHandlers(Set.of(new BeanDesignator()), world);
    explained(
        text,
        () -> {
          Object parsed = parser.parsePointcut();
          parser.checkEof();
          return parsed;
        });
  }

  @Override
  public synchronized Predicate<Class<?>> typePattern(String text) {
    TypePatternMatcher matcher =
        explained(text, () -> new Parser(world).parseTypePattern(withOperators(text)));
    return type -> {
      synchronized (this) {
        return matcher.matches(type);
      }
    };
  }

  private static String withOperators(String text) {
    return text.replaceAll("(?<=[\\s)])and(?=[\\s(!])", "&&")
        .replaceAll("(?<=[\\s)])or(?=[\\s(!])", "||")
        .replaceAll("(?<=^|[\\s(])not(?=\\s+[\\w@(])", "!");
  }

  private static <T> T explained(String text, Supplier<T> work) {
    String lead = "the pointcut '" + text.strip().replaceAll("\\s+", " ") + "' ";
    Matcher refused = UNSUPPORTED.matcher(withOperators(text).strip());
    // After an opening bracket, such a word may be a method's name.
    while (refused.find()) {
      if (!refused.group().startsWith("("))
        throw new BadPointcut(lead + "uses " + refused.group(1) + "(), which a proxy cannot see");
    }
    try {
      return work.get();
    } catch (ParserException e) {
      throw new BadPointcut(lead + "is malformed: expecting '" + e.getMessage() + "'");
    } catch (RuntimeException e) {
      String said = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      if (said.startsWith("Pointcut is not well-formed:"))
        throw new BadPointcut(
            lead
                + "is malformed:"
                + said.substring(said.indexOf(':') + 1)
                    .replaceFirst(" at character position.*", ""));
      Matcher unknown =
          Pattern.compile(
                  "no match for this type name: (\\S+)|can't (?:find|determine \\w+ of missing) type (\\S+)")
              .matcher(said);
      throw new BadPointcut(
          lead
              + (unknown.find()
                  ? "names the type "
                      + Objects.requireNonNullElse(unknown.group(1), unknown.group(2))
                      + ", which is not on the class path"
                  : "cannot be used: "
                      + said.replaceFirst("^(error|warning) (at ::0 )?", "").strip()));
    }
  }
}

package dev.beanpole.aop.internal.aspectj;

import dev.beanpole.env.internal.Origins;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Strings;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.reflect.ReflectionWorld;
import org.aspectj.weaver.tools.PointcutParameter;
import org.aspectj.weaver.tools.PointcutParser;
import org.aspectj.weaver.tools.TypePatternMatcher;
import org.jspecify.annotations.Nullable;

/**
 * The weaver on AspectJ's tools. Its world is not thread-safe, so all parsing and matching holds
 * one lock.
 */
final class AspectJWeaver extends Weaver {
  private static final int LONGEST_SHOWN = 1000;
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(?:^|[!&|(]\\s*)(call|get|set|handler|(?:pre|static)?initialization|adviceexecution|@?withincode|cflow(?:below)?|if|@this)\\s*\\(");

  private static final Pattern UNKNOWN_TYPE =
      Pattern.compile(
          "(?:no match for this type name:|can't (?:find|determine \\w+ of missing) type) (\\S+)");

  private static final class Parser extends PointcutParser {
    Parser(ReflectionWorld world) {
      setWorld(world);
    }

    @Override
    protected void setClassLoader(ClassLoader loader) {
      // The constructor would put a world for AspectJ's own loader into a static map.
    }
  }

  /** Sees a class's loader and then the container's, since an expression may name types of both. */
  private static final class Both extends ClassLoader {
    private final ClassLoader second;

    Both(ClassLoader first, ClassLoader second) {
      super(first);
      this.second = second;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return second.loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
      return second.getResource(name);
    }
  }

  final Object lock;
  // The world holds its loader only weakly.
  final ClassLoader loader;
  private final ReflectionWorld world;
  private final Origins origins;

  // Guarded by the lock.
  private final Map<Class<?>, AspectJWeaver> byClass = new HashMap<>();
  private final Map<ClassLoader, AspectJWeaver> byLoader = new HashMap<>();

  private AspectJWeaver(ClassLoader loader, Origins origins, Object lock) {
    this.loader = loader;
    this.origins = origins;
    this.lock = lock;
    this.world = new ReflectionWorld(loader);
  }

  static Weaver on(ClassLoader loader, Origins origins) {
    return new AspectJWeaver(loader, origins, new Object());
  }

  /** AspectJ finds classes by name, so one of another loader needs another world. */
  AspectJWeaver seeing(Class<?> type) {
    return byClass.computeIfAbsent(
        type,
        unused ->
            Classes.hierarchy(type).stream()
                    .allMatch(
                        level ->
                            level.isHidden()
                                || Classes.isJdk(level)
                                || Classes.find(level.getName(), loader) == level)
                ? this
                : byLoader.computeIfAbsent(
                    type.getClassLoader(),
                    own -> new AspectJWeaver(new Both(own, loader), origins, lock)));
  }

  @Override
  public Expression parse(String text, @Nullable Class<?> scope, Map<String, Class<?>> variables) {
    return explained(text, () -> parse(new AspectJExpression.Source(text, scope, variables)));
  }

  Optional<AspectJExpression> tryToParse(AspectJExpression.Source source) {
    try {
      return Optional.of(parse(source));
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private AspectJExpression parse(AspectJExpression.Source source) {
    Parser parser = new Parser(world);
    BeanDesignator beans = new BeanDesignator();
    parser.registerPointcutDesignatorHandler(beans);
    PointcutParameter[] parameters =
        source.variables().entrySet().stream()
            .map(variable -> parser.createPointcutParameter(variable.getKey(), variable.getValue()))
            .toArray(PointcutParameter[]::new);
    return new AspectJExpression(
        source,
        parser.parsePointcutExpression(withOperators(source.text()), source.scope(), parameters),
        beans,
        this);
  }

  @Override
  public void checkSyntax(String text) {
    explained(
        text,
        () -> {
          PatternParser parser = new PatternParser(withOperators(text));
          parser.setPointcutDesignatorHandlers(Set.of(new BeanDesignator()), world);
          Object parsed = parser.parsePointcut();
          parser.checkEof();
          return parsed;
        });
  }

  @Override
  public Predicate<Class<?>> typePattern(String text) {
    Map<AspectJWeaver, TypePatternMatcher> matchers = new HashMap<>();
    matchers.put(this, explained(text, () -> typeMatcher(text)));
    return type -> {
      synchronized (lock) {
        TypePatternMatcher matcher =
            matchers.computeIfAbsent(seeing(type), other -> other.typeMatcher(text));
        // A lambda's class has no name to go by.
        return type.isHidden()
            ? Stream.of(type.getInterfaces()).anyMatch(matcher::matches)
            : matcher.matches(type);
      }
    };
  }

  private TypePatternMatcher typeMatcher(String text) {
    return new Parser(world).parseTypePattern(withOperators(text));
  }

  @Override
  public String show(String text) {
    if (origins.isExternal(text)) return "that is " + origins.show(text);
    return "'" + (text.length() > LONGEST_SHOWN ? Strings.abbreviate(text) : text) + "'";
  }

  private static String withOperators(String text) {
    return text.replaceAll("(?<=[\\s)])and(?=[\\s(!])", "&&")
        .replaceAll("(?<=[\\s)])or(?=[\\s(!])", "||")
        .replaceAll("(?<=^|[\\s(])not(?=\\s+[\\w@(])", "!");
  }

  private <T> T explained(String text, Supplier<T> work) {
    Matcher refused = UNSUPPORTED.matcher(withOperators(text).strip());
    // After an opening bracket, such a word may be a method's name.
    while (refused.find()) {
      if (!refused.group().startsWith("("))
        throw bad(text, "uses " + refused.group(1) + "(), which a proxy cannot see", "");
    }
    try {
      synchronized (lock) {
        return work.get();
      }
    } catch (StackOverflowError e) {
      throw bad(text, "is too long or nested too deeply", "");
    } catch (ParserException e) {
      throw bad(text, "is malformed", "expecting '" + e.getMessage() + "'");
    } catch (RuntimeException e) {
      throw reworded(text, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private BadPointcut reworded(String text, String said) {
    if (said.contains("formal unbound")) return new BadPointcut("the pointcut " + show(text), true);
    if (said.startsWith("Pointcut is not well-formed:"))
      return bad(
          text,
          "is malformed",
          said.substring(said.indexOf(':') + 1)
              .replaceFirst(" at character position.*", "")
              .strip());
    Matcher unknown = UNKNOWN_TYPE.matcher(said);
    if (!unknown.find())
      return bad(
          text, "cannot be used", said.replaceFirst("^(error|warning) (at ::0 )?", "").strip());
    String type =
        origins.isExternal(text)
            ? "a type"
            : "the type " + Strings.abbreviate(unknown.group(1)) + ",";
    return bad(text, "names " + type + " which is not on the class path", "");
  }

  /** AspectJ's words quote pieces of the text, so they are left out if that came from outside. */
  private BadPointcut bad(String text, String fault, String said) {
    boolean more = !said.isEmpty() && !origins.isExternal(text);
    return new BadPointcut(
        "the pointcut "
            + show(origins.isExternal(text) ? text : text.strip().replaceAll("\\s+", " "))
            + " "
            + fault
            + (more ? ": " + Strings.abbreviate(said) : ""),
        false);
  }
}

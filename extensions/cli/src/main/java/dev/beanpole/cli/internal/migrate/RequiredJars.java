package dev.beanpole.cli.internal.migrate;

import dev.beanpole.definition.internal.SpringNames;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from a migrated file's text which extensions it needs. */
final class RequiredJars {
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:dev\\.beanpole|org\\.springframework)\\.[\\w.]+");
  private static final Pattern PROXY =
      Pattern.compile(
          "<aop:|scoped-proxy\\s*=\\s*.(interfaces|targetClass)|\\b(proxyMode|scopedProxy)\\s*=");
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "<aop:(pointcut|aspect|aspectj-autoproxy)\\b|\\bpointcut\\s*=\\s*[\"']|AspectJ");
  private static final Pattern WEB_SCOPE =
      Pattern.compile(
          "(\\bscope\\s*=\\s*|@Scope\\s*\\((value\\s*=)?\\s*)[\"'](request|session|application)[\"']");

  private RequiredJars() {}

  /** Ours are named by their artifact alone. */
  static Set<String> of(String text) {
    Set<String> needs = new HashSet<>();
    TYPE.matcher(text)
        .results()
        .map(
            found ->
                Objects.requireNonNullElse(SpringNames.inExtension(found.group()), found.group()))
        .filter(name -> name.matches("dev\\.beanpole\\.(aop|web)\\..*"))
        .forEach(name -> needs.add("container-" + name.split("\\.", -1)[2]));
    if (PROXY.matcher(text).find()) needs.add("container-aop");
    if (WEB_SCOPE.matcher(text).find()) needs.add("container-web");
    if (needs.contains("container-aop") && EXPRESSION.matcher(text).find())
      needs.add("org.aspectj:aspectjweaver");
    return needs;
  }
}

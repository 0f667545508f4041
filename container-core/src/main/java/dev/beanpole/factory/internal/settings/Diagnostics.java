package dev.beanpole.factory.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.Log;
import dev.beanpole.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where one container's warnings and failures go, and what keeps secrets out of them. */
public final class Diagnostics {
  private final Settings settings;
  private final Origins origins = new Origins();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Supplier<Map<String, AbstractBeanDefinition>> definitions;
  private volatile @Nullable Redactor redactor;
  private volatile @Nullable Inspection inspection;

  Diagnostics(Settings settings) {
    this.settings = settings;
  }

  /** Takes what gives the definitions by name, among whose values there may be secrets. */
  public void guard(Supplier<Map<String, AbstractBeanDefinition>> definitions) {
    this.definitions = definitions;
  }

  public Origins origins() {
    return origins;
  }

  /** Returns the check, while the definitions are checked and not run. */
  public @Nullable Inspection inspection() {
    return inspection;
  }

  public void setInspection(Inspection inspection) {
    this.inspection = inspection;
  }

  /** Returns what masks the secrets that are known by now. Only a failure or a warning needs it. */
  public Redactor redactor() {
    long revision = ((long) settings.planRevision() << 32) + origins.revision();
    Redactor known = redactor;
    if (known == null || known.revision != revision) {
      known =
          new Redactor(
              revision, origins, settings.environment(), requireNonNull(definitions).get());
      redactor = known;
    }
    return known;
  }

  /** Masks, in somebody else's message, every value that must not be shown. */
  public String scrub(String message) {
    return redactor().scrub(message);
  }

  /**
   * Returns a note on the nearest name of some kind. A check asks only so often, as each time costs
   * a search of all.
   */
  public List<String> suggest(
      String kind, String written, Supplier<? extends Collection<String>> known) {
    Inspection checking = inspection;
    return checking == null
        ? Spelling.suggest(written, known.get())
        : checking.suggest(kind + " " + written, () -> Spelling.suggest(written, known.get()));
  }

  /** Logs the failure of a step that must not stop the others. */
  public void warn(String message, Throwable thrown) {
    Log.warn(message, redactor().mask(thrown));
  }

  /** Logs a warning, unless this container has logged the same one before. */
  public void warnOnce(Problem warning) {
    Inspection checking = inspection;
    if (checking != null) checking.report(warning);
    else if (warned.add(warning.location() + warning.message()))
      Log.warn(redactor().mask(warning).toString());
  }

  public void warnOnce(String code, String message, @Nullable Object source, List<String> notes) {
    warnOnce(Problems.warning(code, message, source, notes));
  }

  /**
   * Throws, unless the definitions are being checked. Then the caller goes on as well as it can.
   */
  public void fail(BeansException failure, Inspection.Gap... gaps) {
    Inspection checking = inspection;
    if (checking == null) throw failure;
    for (Problem problem : failure.getProblems()) checking.report(problem);
    for (Inspection.Gap gap : gaps) checking.open(gap, "a post-processor failed");
  }
}

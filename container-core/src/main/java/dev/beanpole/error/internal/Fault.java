package dev.beanpole.error.internal;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.BeanIsAbstractException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.CannotLoadBeanClassException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.ScopeNotActiveException;
import dev.beanpole.error.UnsatisfiedDependencyException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Problems on their way up to the code that knows the path of beans and the exception's type. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Which public exception the fault becomes. */
  public enum Kind {
    CREATION,
    UNSATISFIED,
    CYCLE,
    MISSING_CLASS,
    DEFINITION,
    ABSTRACT,
    NOT_ALLOWED,
    SCOPE_INACTIVE,
    UNKNOWN_SCOPE
  }

  private final Kind kind;
  private final transient List<Problem> problems;

  private final boolean inDependency;
  private final transient @Nullable Object pathFrom;

  private Fault(
      Kind kind,
      List<Problem> problems,
      @Nullable Throwable cause,
      boolean inDependency,
      @Nullable Object pathFrom) {
    super(problems.get(0).message(), cause, false, false);
    this.kind = kind;
    this.problems = problems;
    this.inDependency = inDependency;
    this.pathFrom = pathFrom;
  }

  public Fault(Kind kind, List<Problem> problems, @Nullable Throwable cause) {
    this(kind, problems, cause, false, null);
  }

  public Fault(Kind kind, Problem problem, @Nullable Throwable cause) {
    this(kind, List.of(problem), cause);
  }

  public Fault(
      Kind kind, String code, String message, @Nullable Object source, @Nullable Throwable cause) {
    this(kind, Problems.error(code, message, source), cause);
  }

  /** Makes a fault that becomes a plain {@link BeanCreationException}. */
  public static Fault of(
      String code, String message, @Nullable Object source, @Nullable Throwable cause) {
    return new Fault(Kind.CREATION, code, message, source, cause);
  }

  public static Fault of(String code, String message, @Nullable Object source) {
    return of(code, message, source, List.of());
  }

  public static Fault of(String code, String message, @Nullable Object source, List<String> notes) {
    return new Fault(Kind.CREATION, Problems.error(code, message, source, notes), null);
  }

  /** Reports a place that wiring by type could not fill. */
  public static Fault unsatisfied(String place, BeansException why, @Nullable Object source) {
    return new Fault(Kind.UNSATISFIED, Problems.extend(why.getProblems(), source, List.of()), why)
        .prefixed(place);
  }

  /** Puts several faults into one, which has the kind and the cause of the first. */
  public static Fault join(List<Fault> faults) {
    List<Problem> all = new ArrayList<>();
    for (Fault fault : faults) all.addAll(fault.problems);
    return new Fault(faults.get(0).kind, all, faults.get(0).getCause());
  }

  /** Says in each message which bean and place it is about. */
  public Fault prefixed(String place) {
    List<Problem> all = new ArrayList<>();
    for (Problem p : problems)
      all.add(
          new Problem(p.severity(), p.code(), place + ": " + p.message(), p.location(), p.notes()));
    return new Fault(kind, all, getCause(), inDependency, pathFrom);
  }

  /** Gives a location to the problems that have none. */
  public Fault about(@Nullable Object source) {
    return new Fault(
        kind, Problems.extend(problems, source, List.of()), getCause(), inDependency, pathFrom);
  }

  /** Marks this as a fault of the bean that is needed, and not of the bean that needs it. */
  public Fault inDependency() {
    return pathFrom != null ? this : new Fault(kind, problems, getCause(), true, null);
  }

  public Fault with(List<Problem> otherProblems, @Nullable Throwable otherCause) {
    return new Fault(kind, otherProblems, otherCause, inDependency, pathFrom);
  }

  public boolean isInDependency() {
    return inDependency;
  }

  /** Starts the path of beans further down, since the message covers the rest. */
  public Fault withPathFrom(Object frame) {
    return new Fault(kind, problems, getCause(), false, frame);
  }

  public @Nullable Object pathFrom() {
    return pathFrom;
  }

  public Kind kind() {
    return kind;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Makes the public exception for the bean that was asked for. */
  public BeansException toException(@Nullable String bean) {
    Throwable cause = getCause();
    return switch (kind) {
      case CREATION, UNKNOWN_SCOPE -> new BeanCreationException(bean, problems, cause);
      case UNSATISFIED -> new UnsatisfiedDependencyException(bean, problems, cause);
      case CYCLE -> new BeanCurrentlyInCreationException(bean, problems, cause);
      case MISSING_CLASS -> new CannotLoadBeanClassException(bean, problems, cause);
      case DEFINITION -> new BeanDefinitionStoreException(bean, problems, cause);
      case ABSTRACT -> new BeanIsAbstractException(bean, problems, cause);
      case NOT_ALLOWED -> new BeanCreationNotAllowedException(bean, problems, cause);
      case SCOPE_INACTIVE -> new ScopeNotActiveException(bean, problems, cause);
    };
  }
}

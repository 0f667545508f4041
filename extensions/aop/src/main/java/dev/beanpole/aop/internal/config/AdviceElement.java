package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.aspect.AdviceKind;
import dev.beanpole.aop.internal.aspect.AdviceMethod;
import dev.beanpole.aop.internal.aspect.AspectAdvisor;
import dev.beanpole.aop.internal.aspect.AspectInstance;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** The bean of an {@code aop:before} and its like. */
public final class AdviceElement extends AdvisorElement implements AdvisorBeans.OfAspect {
  private AdviceKind kind = AdviceKind.AROUND;
  private String method = "";
  private int position;
  private @Nullable String outcome;
  private @Nullable String argumentNames;
  private volatile @Nullable AspectAdvisor advisor;

  public AdviceElement() {}

  public void setKind(AdviceKind kind) {
    this.kind = kind;
  }

  public void setMethod(String method) {
    this.method = method;
  }

  public void setPosition(int position) {
    this.position = position;
  }

  public void setOutcome(String outcome) {
    this.outcome = outcome;
  }

  public void setArgumentNames(String names) {
    this.argumentNames = names;
  }

  @Override
  public void afterPropertiesSet() {
    String text = Objects.requireNonNullElse(expression(), "");
    AdviceMethod advice =
        AdviceMethod.of(
            find(typeOfBean()),
            new AdviceMethod.Stated(kind, argumentNames, outcome, text),
            container().classes(),
            variables -> weaver().accepts(text, null, variables));
    advisor =
        new AspectAdvisor(
            bean,
            position,
            advice,
            bind(advice.variables()),
            AspectInstance.of(bean, adviceBean(), false),
            null);
  }

  /**
   * A name stands for the overload with the fewest parameters. Types in brackets choose another.
   */
  private Method find(Class<?> aspect) {
    String name = method.replaceFirst("\\s*\\(.*", "");
    List<String> stated =
        name.equals(method) ? null : Strings.tokens(method.substring(name.length()), "(), ");
    List<Method> found =
        Members.named(aspect, name).stream()
            .filter(
                each ->
                    stated == null
                        || (stated.size() == each.getParameterCount()
                            && IntStream.range(0, stated.size())
                                .allMatch(
                                    i ->
                                        Classes.isNamed(
                                            each.getParameterTypes()[i], stated.get(i)))))
            .sorted(Comparator.comparingInt(Method::getParameterCount))
            .toList();
    if (found.isEmpty())
      throw new Fault(
          Fault.Kind.CREATION,
          Problems.error(
              "unknown-method",
              "aspect '" + bean + "': " + Types.name(aspect) + " has no method '" + method + "'",
              null,
              Spelling.suggest(name, Members.names(aspect))),
          null);
    if (found.size() > 1 && found.get(1).getParameterCount() == found.get(0).getParameterCount())
      throw Fault.of(
          "bad-advice",
          "aspect '"
              + bean
              + "': '"
              + method
              + "' is overloaded; give its parameter types in brackets",
          null);
    return found.get(0);
  }

  @Override
  public Advice getAdvice() {
    return requireNonNull(advisor).getAdvice();
  }

  @Override
  public String aspect() {
    return bean;
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public boolean runsAfter() {
    return requireNonNull(advisor).runsAfter();
  }

  @Override
  public String toString() {
    return String.valueOf(advisor);
  }
}

package dev.beanpole.factory.internal.query;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.query.Answers.Answer;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps the answers to queries by type up to date, at the cost of the beans that have changed. */
final class AnswerCache {
  private static final int FEW = 16;

  private final Settings settings;
  private final Definitions definitions;
  private final TypeIndex index;
  private final TypeMatcher matcher;
  private final AtomicReference<@Nullable Answers> answers = new AtomicReference<>();

  AnswerCache(Settings settings, Definitions definitions, TypeIndex index, TypeMatcher matcher) {
    this.settings = settings;
    this.definitions = definitions;
    this.index = index;
    this.matcher = matcher;
  }

  /** Notes that a bean's type may have changed. */
  void changed(String name, @Nullable Object bean) {
    Answers known = answers.get();
    if (known != null && (bean == null || !known.absorb(name))) answers.set(null);
  }

  /** Answers the usual query, which autowiring repeats for bean after bean. */
  List<String> kept(Type wanted) {
    Answers known = answers.get();
    int revision = settings.typeRevision();
    if (known == null || known.revision != revision) {
      known = new Answers(revision);
      answers.set(known);
    }
    // Counted first, so that a surprise during the work is looked at next time.
    int seen = known.surpriseCount();
    Answer answer = known.get(wanted);
    if (answer != null && answer.seen() >= seen && answer.unsettled().isEmpty())
      return answer.names();
    // Of the surprises and the candidates, the fewer are looked at.
    if (answer != null)
      answer =
          seen - answer.seen() > answer.examined() + FEW
              ? null
              : confirm(answer, wanted, known, Math.max(seen, answer.seen()));
    if (answer == null) answer = work(wanted, known, seen);
    known.put(wanted, answer);
    return answer.names();
  }

  private Answer work(Type wanted, Answers known, int seen) {
    List<String> names = new ArrayList<>(1);
    List<String> unsettled = new ArrayList<>(0);
    List<TypeIndex.Slot> candidates = index.candidates(Classes.wrap(Types.raw(wanted)));
    for (TypeIndex.Slot slot : candidates) {
      if (slot.type() == null) noteFactory(slot.name(), known);
      if (!matcher.tryToExamine(slot.name(), wanted, true, true, names)) unsettled.add(slot.name());
      else if (slot.type() == null) index.settle(slot);
    }
    return new Answer(names, Set.copyOf(names), unsettled, seen, candidates.size());
  }

  private void noteFactory(String name, Answers known) {
    Entry entry = definitions.entry(name);
    try {
      String factory = entry == null ? null : definitions.merged(entry).getFactoryBeanName();
      if (factory != null) known.dependOn(definitions.canonical(factory));
    } catch (Fault e) {
      // Its parent is missing, which examining it reports.
    }
  }

  /** Looks again at the beans that are in doubt. Returns null if one of them changes the answer. */
  private @Nullable Answer confirm(Answer answer, Type wanted, Answers known, int seen) {
    Set<String> doubtful = new LinkedHashSet<>(answer.unsettled());
    doubtful.addAll(known.surprises(answer.seen(), seen));
    List<String> unsettled = new ArrayList<>(0);
    for (String name : doubtful) {
      List<String> now = new ArrayList<>(1);
      if (!matcher.tryToExamine(name, wanted, true, true, now)) unsettled.add(name);
      for (String listed : List.of(name, "&" + name)) {
        if (now.contains(listed) != answer.members().contains(listed)) return null;
      }
    }
    return new Answer(answer.names(), answer.members(), unsettled, seen, answer.examined());
  }

  /** Tells whether the last answer for a type holds until some bean changes. */
  boolean isSettled(Type wanted) {
    Answers known = answers.get();
    Answer answer = known == null ? null : known.get(wanted);
    return answer != null && answer.unsettled().isEmpty();
  }

  void forgetAnswers() {
    answers.set(null);
  }
}

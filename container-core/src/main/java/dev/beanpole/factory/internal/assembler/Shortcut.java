package dev.beanpole.factory.internal.assembler;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A way to a new object that takes no frame. It holds until any definition, setting or singleton
 * changes.
 */
interface Shortcut {
  /** A fault on its way out, which gathers the frames that the assembler would have had. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Deque<Frame> frames = new ArrayDeque<>();
    final Fault fault;

    /** What the next frame out was waiting for. */
    transient @Nullable Need need;

    Failure(Fault fault) {
      super(null, null, false, false);
      this.fault = fault;
    }

    Failure through(Frame frame) {
      if (need != null) frame.require(Inputs.of(need));
      frames.push(frame);
      return this;
    }
  }

  /** Tells whether this may be used now, for a caller with these arguments or with none. */
  boolean serves(@Nullable Object @Nullable [] given);

  Object make(@Nullable Object @Nullable [] given);

  /** Makes an object, with the exception that the assembler would throw. */
  default Object makeFor(Assembler assembler, String name, @Nullable Object @Nullable [] given) {
    try {
      return make(given);
    } catch (Failure failure) {
      throw explain(assembler, failure, name);
    }
  }

  static BeansException explain(Assembler assembler, Failure failure, String name) {
    // The bean's code let an error of ours through, which says all that there is to say.
    if (failure.fault.getCause() instanceof BeanCurrentlyInCreationException cycle)
      return new BeanCreationException(name, cycle.getProblems(), cycle);
    Frame request =
        new RequestFrame(Inputs.of(Need.Bean.named(name, Site.CALL)), null, assembler.settings);
    request.neededName = name;
    failure.frames.push(request);
    return assembler.stack().explain(failure.frames, failure.fault);
  }
}

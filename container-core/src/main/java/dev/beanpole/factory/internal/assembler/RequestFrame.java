package dev.beanpole.factory.internal.assembler;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The frame at the bottom of each call from the program: it fetches one value. */
final class RequestFrame extends Frame {
  private final Settings settings;
  private final @Nullable String onBehalfOf;

  RequestFrame(Inputs inputs, @Nullable String onBehalfOf, Settings settings) {
    this.settings = settings;
    this.onBehalfOf = onBehalfOf;
    require(inputs);
  }

  @Override
  void advance() {
    try {
      result = NullBean.wrap(inputs.value(0).build(slots, settings));
    } catch (Mismatch e) {
      Throwable cause = e.cause(true);
      throw e.toException(
          null,
          Mismatch.show(e.value(), true),
          cause == null ? null : settings.diagnostics().redactor().mask(cause));
    }
  }

  @Override
  @Nullable String name() {
    return onBehalfOf;
  }

  @Override
  @Nullable String subject() {
    return null;
  }

  @Override
  @Nullable Object source() {
    return null;
  }
}

package dev.beanpole.context;

import dev.beanpole.lifecycle.Aware;

/** Hands a bean its context, as a source of messages. */
public interface MessageSourceAware extends Aware {
  void setMessageSource(MessageSource messages);
}

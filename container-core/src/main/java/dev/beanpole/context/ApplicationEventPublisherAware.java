package dev.beanpole.context;

import dev.beanpole.lifecycle.Aware;

/** Hands a bean its context, as a publisher of events. */
public interface ApplicationEventPublisherAware extends Aware {
  void setApplicationEventPublisher(ApplicationEventPublisher publisher);
}

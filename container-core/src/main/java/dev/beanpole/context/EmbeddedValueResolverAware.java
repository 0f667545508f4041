package dev.beanpole.context;

import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.lifecycle.Aware;

/** Hands a bean what resolves placeholders and expressions in its context. */
public interface EmbeddedValueResolverAware extends Aware {
  void setEmbeddedValueResolver(StringValueResolver resolver);
}

package dev.beanpole.annotation.internal;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Declarations;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;

/**
 * Applies a parameter's qualifiers, {@code @Value} and {@code @Lazy}, whatever has it autowired.
 */
public record AnnotatedParameters(Container container) implements Contributor {
  public static void plugInto(Container container) {
    if (!container.plugins().has(AnnotatedParameters.class))
      container.plugins().addContributor(new AnnotatedParameters(container), false);
  }

  @Override
  public Dependency parameter(Executable executable, int index, Dependency plain) {
    Parameter parameter = Declarations.withGenerics(executable).getParameters()[index];
    KnownAnnotation own = KnownAnnotation.find(KnownAnnotation.on(parameter), "Autowired");
    Dependency place =
        InjectionPoint.of(
            container,
            plain.type(),
            plain.name(),
            AnnotatedMembers.annotationsOf(executable, index),
            parameter.getAnnotatedType(),
            plain.required() && (own == null || own.flag("required", true)));
    return new Dependency(
        place.type(),
        place.name(),
        plain.requester(),
        place.required(),
        plain.eager(),
        place.qualifiers());
  }
}

package dev.beanpole.spring.internal.definition;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.FatalBeanException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCreationNotAllowedException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.BeanIsAbstractException;
import org.springframework.beans.factory.BeanIsNotAFactoryException;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.CannotLoadBeanClassException;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.support.ScopeNotActiveException;

/** Puts each side's exceptions into the other's types. */
public final class Translation {
  private Translation() {}

  /** Runs one of our operations for code that expects Spring's exceptions. */
  public static <T extends @Nullable Object> T call(Supplier<T> operation) {
    try {
      return operation.get();
    } catch (dev.beanpole.error.BeansException e) {
      // Suppressed and not the cause, since Spring's code looks for its own types at the root. The
      // assembler finds it there.
      BeansException translated = toSpring(e);
      translated.addSuppressed(e);
      throw translated;
    }
  }

  public static void run(Runnable operation) {
    call(
        () -> {
          operation.run();
          return true;
        });
  }

  private static BeansException toSpring(dev.beanpole.error.BeansException ours) {
    String message = String.valueOf(ours.getMessage());
    Throwable cause =
        ours.getCause() instanceof dev.beanpole.error.BeansException inner
            ? toSpring(inner)
            : ours.getCause();
    if (ours instanceof dev.beanpole.error.NoSuchBeanDefinitionException missing)
      return missing(missing, message);
    if (ours instanceof dev.beanpole.error.BeanIsNotAFactoryException wrong)
      return new BeanIsNotAFactoryException(wrong.getBeanName(), wrong.getActualType());
    if (ours instanceof dev.beanpole.error.BeanNotOfRequiredTypeException wrong)
      return new BeanNotOfRequiredTypeException(
          wrong.getBeanName(), wrong.getRequiredType(), wrong.getActualType());
    if (ours instanceof dev.beanpole.error.BeanCreationException failed)
      return creation(failed, message, cause);
    if (ours instanceof dev.beanpole.error.CannotLoadBeanClassException failed)
      return new CannotLoadBeanClassException(
          null,
          String.valueOf(failed.getBeanName()),
          null,
          new ClassNotFoundException(message, cause));
    if (ours instanceof dev.beanpole.error.BeanDefinitionStoreException)
      return new BeanDefinitionStoreException(message, cause);
    return new FatalBeanException(message, cause);
  }

  private static BeansException missing(
      dev.beanpole.error.NoSuchBeanDefinitionException ours, String message) {
    Class<?> type = Objects.requireNonNullElse(ours.getBeanType(), Object.class);
    if (ours instanceof dev.beanpole.error.NoUniqueBeanDefinitionException several)
      return new NoUniqueBeanDefinitionException(
          type, Objects.requireNonNullElse(several.getBeanNamesFound(), List.of()));
    return ours.getBeanName() != null
        ? new NoSuchBeanDefinitionException(ours.getBeanName(), message)
        : new NoSuchBeanDefinitionException(type, message);
  }

  private static BeansException creation(
      dev.beanpole.error.BeanCreationException ours, String message, @Nullable Throwable cause) {
    String name = String.valueOf(ours.getBeanName());
    if (ours instanceof dev.beanpole.error.BeanCurrentlyInCreationException)
      return new BeanCurrentlyInCreationException(name, message);
    if (ours instanceof dev.beanpole.error.BeanCreationNotAllowedException)
      return new BeanCreationNotAllowedException(name, message);
    if (ours instanceof dev.beanpole.error.BeanIsAbstractException)
      return new BeanIsAbstractException(name);
    if (ours instanceof dev.beanpole.error.ScopeNotActiveException
        && cause instanceof IllegalStateException inactive)
      return new ScopeNotActiveException(
          name, message.replaceFirst("(?s).*?the scope '(.*?)'.*", "$1"), inactive);
    BeanCreationException failure =
        ours instanceof dev.beanpole.error.UnsatisfiedDependencyException
            ? new UnsatisfiedDependencyException(null, name, (InjectionPoint) null, message)
            : new BeanCreationException(name, message);
    if (cause != null) failure.initCause(cause);
    return failure;
  }

  /** Returns the exception of ours that one of Spring's was made from, or null. */
  public static dev.beanpole.error.@Nullable BeansException original(Throwable springs) {
    return springs.getSuppressed().length == 1
            && springs.getSuppressed()[0] instanceof dev.beanpole.error.BeansException ours
        ? ours
        : null;
  }
}

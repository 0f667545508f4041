package dev.beanpole.aop.advice;

import org.aopalliance.aop.Advice;

/**
 * Runs after a method has thrown. Its methods are named {@code afterThrowing}, and take the
 * exception alone, or after the method, the arguments and the target. The one for the nearest class
 * of exception is called.
 */
public interface ThrowsAdvice extends Advice {}

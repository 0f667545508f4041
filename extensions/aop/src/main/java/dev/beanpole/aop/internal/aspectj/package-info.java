/** Pointcut expressions, through AspectJ's optional weaver. */
@NullMarked
package dev.beanpole.aop.internal.aspectj;

import org.jspecify.annotations.NullMarked;

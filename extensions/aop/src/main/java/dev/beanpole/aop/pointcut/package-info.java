/** Chooses classes, methods and calls. */
@NullMarked
package dev.beanpole.aop.pointcut;

import org.jspecify.annotations.NullMarked;

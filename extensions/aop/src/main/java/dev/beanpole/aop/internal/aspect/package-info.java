/** Turns the methods of aspects into advisors. */
@NullMarked
package dev.beanpole.aop.internal.aspect;

import org.jspecify.annotations.NullMarked;

/** What all parts of the AOP engine share. */
@NullMarked
package dev.beanpole.aop.internal;

import org.jspecify.annotations.NullMarked;

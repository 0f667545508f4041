/** The way of a call through a proxy. */
@NullMarked
package dev.beanpole.aop.internal.chain;

import org.jspecify.annotations.NullMarked;

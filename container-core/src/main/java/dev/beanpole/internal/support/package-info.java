/** Small helpers that know nothing about beans: limits, logging, text. */
@NullMarked
package dev.beanpole.internal.support;

import org.jspecify.annotations.NullMarked;

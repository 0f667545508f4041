/** Runs plans, and ties the parts of a factory together. */
@NullMarked
package dev.beanpole.factory.internal.assembler;

import org.jspecify.annotations.NullMarked;

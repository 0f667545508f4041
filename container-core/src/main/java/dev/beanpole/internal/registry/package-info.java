/** The definitions of one factory: their order, their parents and their changes. */
@NullMarked
package dev.beanpole.internal.registry;

import org.jspecify.annotations.NullMarked;

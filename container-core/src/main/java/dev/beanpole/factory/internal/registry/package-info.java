/** The definitions of one factory: their order, their parents and their changes. */
@NullMarked
package dev.beanpole.factory.internal.registry;

import org.jspecify.annotations.NullMarked;

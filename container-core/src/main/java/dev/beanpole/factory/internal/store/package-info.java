/** Keeps exactly one instance of each singleton, and destroys them in order. */
@NullMarked
package dev.beanpole.factory.internal.store;

import org.jspecify.annotations.NullMarked;

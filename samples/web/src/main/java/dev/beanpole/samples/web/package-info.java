/** A small shop with a session cart. */
@NullMarked
package dev.beanpole.samples.web;

import org.jspecify.annotations.NullMarked;

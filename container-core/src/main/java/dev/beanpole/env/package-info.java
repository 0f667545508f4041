/** Profiles, and properties from an ordered list of sources. */
@NullMarked
package dev.beanpole.env;

import org.jspecify.annotations.NullMarked;

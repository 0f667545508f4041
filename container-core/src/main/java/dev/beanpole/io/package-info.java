/** Resources: where bytes come from, and how a location or a pattern finds them. */
@NullMarked
package dev.beanpole.io;

import org.jspecify.annotations.NullMarked;

/** The command line. It is in beanpole.jar, and not in the library's jar. */
@NullMarked
package dev.beanpole.cli.internal;

import org.jspecify.annotations.NullMarked;

/** The extensions that the command line carries. */
@NullMarked
package dev.beanpole.cli.internal.bundle;

import org.jspecify.annotations.NullMarked;

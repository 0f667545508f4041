/** The exceptions, and the problems that they carry as data. */
@NullMarked
package dev.beanpole.error;

import org.jspecify.annotations.NullMarked;

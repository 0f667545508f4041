/** Finds and masks the secrets in texts and exceptions. */
@NullMarked
package dev.beanpole.internal.secret;

import org.jspecify.annotations.NullMarked;

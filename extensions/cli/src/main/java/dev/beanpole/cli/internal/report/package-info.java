/** What the check does with its findings. */
@NullMarked
package dev.beanpole.cli.internal.report;

import org.jspecify.annotations.NullMarked;

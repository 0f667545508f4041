/** What a container is configured with, and the points where others plug into it. */
@NullMarked
package dev.beanpole.factory.internal.settings;

import org.jspecify.annotations.NullMarked;

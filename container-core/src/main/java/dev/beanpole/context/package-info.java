/** Application contexts: start-up, events, messages, starting and stopping. */
@NullMarked
package dev.beanpole.context;

import org.jspecify.annotations.NullMarked;

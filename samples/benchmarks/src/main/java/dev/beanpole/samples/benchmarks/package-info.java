/** Measures Beanpole beside Spring, Guice and hand-written code. */
@NullMarked
package dev.beanpole.samples.benchmarks;

import org.jspecify.annotations.NullMarked;

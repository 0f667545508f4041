package dev.beanpole.factory.internal.spi;

/**
 * Marks an extension's bean that runs none of the user's code while it is made, so that a check may
 * make it.
 */
public interface Inert {}

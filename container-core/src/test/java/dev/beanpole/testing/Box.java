package dev.beanpole.testing;

/** Holds any value. */
public record Box(Object content) {}

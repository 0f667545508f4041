package dev.beanpole.lifecycle;

/** Marks the interfaces through which the container hands a bean one of its own objects. */
public interface Aware {}

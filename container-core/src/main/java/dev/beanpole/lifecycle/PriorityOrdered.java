package dev.beanpole.lifecycle;

/** Comes before every object that is merely {@link Ordered}. */
public interface PriorityOrdered extends Ordered {}

package dev.beanpole.factory.internal.plan;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/**
 * A constructor or factory method with its arguments matched to its parameters.
 *
 * @param values for each parameter its converted value, unless it is autowired
 * @param sources for each parameter the index of its argument, or -1 if it is autowired
 * @param autowired the values of the autowired parameters, in order
 * @param distance how far the arguments are from the parameters' types; the nearest overload wins
 */
@SuppressWarnings("ArrayRecordComponent")
public record Call(
    Executable executable,
    @Nullable Object[] values,
    int[] sources,
    Inputs autowired,
    int distance) {}

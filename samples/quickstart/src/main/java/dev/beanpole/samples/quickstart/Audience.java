package dev.beanpole.samples.quickstart;

import java.util.List;

/** Who is greeted. */
public record Audience(List<String> names) {}

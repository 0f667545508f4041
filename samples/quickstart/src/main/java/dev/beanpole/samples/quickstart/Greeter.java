package dev.beanpole.samples.quickstart;

/** Greets an audience. */
public record Greeter(String greeting, Audience audience) {
  public String greet() {
    return greeting + ", " + String.join(" and ", audience.names()) + "!";
  }
}

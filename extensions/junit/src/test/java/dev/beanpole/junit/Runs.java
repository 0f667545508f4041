package dev.beanpole.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs test classes as a build would, in parallel. */
final class Runs {
  private Runs() {}

  static TestExecutionSummary of(Class<?>... classes) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.mode.default", "concurrent")
                .build(),
            listener);
    return listener.getSummary();
  }

  static void pass(int tests, Class<?>... classes) {
    TestExecutionSummary summary = of(classes);
    assertThat(summary.getFailures())
        .extracting(TestExecutionSummary.Failure::getException)
        .isEmpty();
    assertThat(summary.getTestsSucceededCount()).isEqualTo(tests);
  }

  /** Returns the message of the class's one failure. */
  static String failure(Class<?> type) {
    List<TestExecutionSummary.Failure> failures = of(type).getFailures();
    assertThat(failures).hasSize(1);
    return failures.get(0).getException().getMessage();
  }
}

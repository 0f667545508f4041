package dev.beanpole.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightRecorderApplicationStartupTest {
  @Test
  void aRecordingHasEachBeanInsideTheOneThatNeedsItEvenIfThatFails(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("start.jfr");
    try (Recording recording = new Recording();
        var context = new GenericXmlApplicationContext()) {
      recording.start();
      context.setApplicationStartup(new FlightRecorderApplicationStartup());
      context.load(
          Beans.xml(
              "<bean id='outer' class='java.util.Date' c:_0-ref='inner'/><bean id='inner' class='java.lang.Object'/>"));
      Beans.failure(context::refresh);
      recording.dump(file);
    }
    List<RecordedEvent> steps =
        RecordingFile.readAllEvents(file).stream()
            .filter(event -> event.getEventType().getName().equals("dev.beanpole.StartupStep"))
            .toList();
    assertThat(
            steps.stream()
                .map(
                    step ->
                        step.getLong("eventId")
                            + " in "
                            + step.getLong("parentId")
                            + ": "
                            + step.getString("name")
                            + " "
                            + step.getString("tags")))
        .containsExactlyInAnyOrder(
            "1 in 0: spring.context.refresh ",
            "2 in 1: spring.beans.instantiate beanName=outer",
            "3 in 2: spring.beans.instantiate beanName=inner");
  }
}

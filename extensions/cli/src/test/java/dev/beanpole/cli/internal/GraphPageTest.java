package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the page's script in headless Chromium. A script that is added to the page acts as a user,
 * and notes what it sees.
 */
class GraphPageTest {
  @TempDir Path folder;

  /**
   * Writes files of 25 beans, which mostly refer to their own and to lower files. A cycle runs
   * through them all, and one bean is broken.
   */
  static List<Object> project(Path folder, int count) throws IOException {
    Random random = new Random(1);
    List<Object> files = new ArrayList<>();
    List<String> topics = List.of("order", "stock", "billing", "mail", "search", "user", "report");
    List<String> roles = List.of("Store", "Service", "Cache", "Rules", "Queue");
    IntFunction<String> name = i -> topics.get(i / 25 % 7) + roles.get(i % 5) + i;
    for (int first = 0; first < count; first += 25) {
      StringBuilder beans = new StringBuilder();
      for (int i = first; i < Math.min(count, first + 25); i++) {
        int near = i % 25 == 0 ? (i + 25) % (count / 25 * 25) : first + random.nextInt(i - first);
        int far = i < 25 ? near : first / 25 / (2 + i % 2) * 25 + random.nextInt(25);
        beans.append(
            "<bean id='%s' class='@Box'><property name='any'><list><ref bean='%s'/><ref bean='%s'/></list></property></bean>\n"
                .formatted(
                    name.apply(i), name.apply(near), i == 333 ? "lostService" : name.apply(far)));
      }
      files.add(
          Outcome.write(
              folder.resolve(topics.get(first / 25 % 7) + "-" + first / 25 + ".xml"),
              beans
                  .toString()
                  .replace("@Box", "java.util.concurrent.atomic.AtomicReference")
                  .replace("'any'", "'plain'")));
    }
    return files;
  }

  private List<String> visit(int beans, String address, String script) throws Exception {
    Optional<Path> browser =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (browser.isEmpty())
      System.err.println("Skipped a test of the graph page: there is no chromium on the PATH.");
    Assumptions.assumeTrue(browser.isPresent(), "there is no chromium on the PATH");
    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            Outcome.of(
                    Stream.concat(
                            Stream.of("graph", "--format", "html"), project(folder, beans).stream())
                        .toArray())
                .out()
                .replace(
                    "</body>",
"""
<script>
const seen = [], all = query => [...document.querySelectorAll(query)];
const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
const note = () => seen.push([location.hash, all("#panel h1")[0].textContent, all("#scene .bean").length, all("#scene .bean.cyclic").length > 0].join(" "));
try { %s } catch (e) { seen.push(e.stack); }
document.body.textContent = "SEEN" + seen.join("|") + "SEEN";
</script></body>"""
                        .formatted(script)));
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri() + address));
    // Chromium refuses to start as root with its sandbox.
    if (System.getProperty("user.name").equals("root")) command.add(1, "--no-sandbox");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("dom").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return List.of(
        Files.readString(folder.resolve("dom"))
            .split("SEEN", -1)[1]
            .replace("&amp;", "&")
            .split("\\|", -1));
  }

  @Test
  void aLargeProjectOpensOnItsFilesAndIsWalkedByKeyboard() throws Exception {
    List<String> seen =
        visit(
            1000,
            "",
"""
note();
all("#panel button").find(link => link.textContent === "userRules333").click(); note();
press(document.body, "]"); note();
press(document.body, "Escape"); press(all("#scene .bean")[0], "Enter"); note();
press(document.body, "/"); document.activeElement.value = "stockStore25"; press(document.activeElement, "Enter"); note();
press(document.body, "c"); note();"""
                .replace("userRules", "reportRules"));
    assertThat(seen).hasSize(6);
    assertThat(seen.get(0)).isEqualTo(" order-0.xml and 39 more 40 false");
    assertThat(seen.get(1)).startsWith("#bean=reportRules333 reportRules333 ");
    assertThat(seen.get(2)).startsWith("#bean=reportRules333&depth=2 ");
    assertThat(boxes(seen.get(2))).isGreaterThan(boxes(seen.get(1)));
    assertThat(seen.get(3)).matches("#file=.*order-0.xml order-0.xml 40 false");
    assertThat(seen.get(4)).matches("#bean=stockStore25 stockStore25 \\d+ false");
    assertThat(seen.get(5)).matches("#bean=stockStore25&cycles=1 .* true");
  }

  private static int boxes(String note) {
    return Integer.parseInt(note.split(" ", -1)[2]);
  }

  @Test
  void aSmallProjectIsDrawnWholeAndTheAddressChoosesTheBean() throws Exception {
    assertThat(visit(50, "#bean=orderCache2", "note();"))
        .containsExactly("#bean=orderCache2 orderCache2 50 false");
  }
}

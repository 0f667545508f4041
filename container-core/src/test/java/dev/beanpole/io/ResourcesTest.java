package dev.beanpole.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"two words", "c++", "100%", "a%20b", "żółć", "a#b"})
  void awkwardNamesSurviveTheTripThroughAUrl(String name) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve(name)).resolve(name + ".txt"), name);
    Resource byUrl = new UrlResource(new FileSystemResource(file).getURL());
    assertThat(
            List.of(
                byUrl.getContentAsString(UTF_8),
                byUrl.getFilename(),
                byUrl.getFile(),
                Path.of(byUrl.getURI())))
        .containsExactly(name, name + ".txt", file.toFile(), file);
  }

  @Test
  void classPathsAreCleanedAndMayStartAtAClass() {
    assertThat(new ClassPathResource("/a/./b/../c.txt").getPath()).isEqualTo("a/c.txt");
    assertThat(new ClassPathResource("ResourcesTest.class", ResourcesTest.class).isReadable())
        .isTrue();
    assertThat(new ClassPathResource("a/b.txt").createRelative("../c.txt"))
        .isEqualTo(new ClassPathResource("c.txt"));
  }

  @Test
  void aMissingResourceFailsOnlyWhenRead() throws IOException {
    for (Resource missing :
        List.of(
            new ClassPathResource("absent"),
            new FileSystemResource(folder.resolve("absent")),
            new UrlResource(folder.resolve("absent").toUri()))) {
      assertThat(missing.exists() || missing.isReadable()).isFalse();
      assertThatThrownBy(missing::getInputStream).isInstanceOf(FileNotFoundException.class);
    }
  }

  @Test
  void aStreamIsReadOnceAndBytesAgainAndAgain() throws IOException {
    Resource bytes = new ByteArrayResource("é".getBytes(ISO_8859_1));
    Resource stream = new InputStreamResource(bytes.getInputStream());
    assertThat(new EncodedResource(stream, "ISO-8859-1").getContentAsString())
        .isEqualTo(bytes.getContentAsString(ISO_8859_1));
    assertThatThrownBy(stream::getInputStream).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aPrefixPicksTheKindOfResource() {
    DefaultResourceLoader loader = new FileSystemResourceLoader();
    loader.addProtocolResolver(
        (location, owner) ->
            location.startsWith("mem:") ? new ByteArrayResource(new byte[0]) : null);
    assertThat(Stream.of("a", "classpath:a", "file:/a", "mem:a").map(loader::getResource))
        .hasExactlyElementsOfTypes(
            FileSystemResource.class,
            ClassPathResource.class,
            UrlResource.class,
            ByteArrayResource.class);
  }

  @ParameterizedTest
  @CsvSource({
    "file:/a,false",
    "file://localhost/a,false",
    "jar:file:/a.jar!/b,false",
    "jrt:/java.base/a,false",
    "file://host.invalid/a,true",
    "HTTPS://host.invalid/a,true",
    "jar:ftp://host.invalid/a.jar!/b,true"
  })
  void remoteAddressesAreToldFromLocalOnes(String url, boolean remote) throws IOException {
    assertThat(Urls.isRemote(Urls.parse(url))).isEqualTo(remote);
  }

  @Test
  void relativeUrlsAreEqualByTheirCleanedPaths() {
    assertThat(UrlResource.from("file:a/../b/./c.xml"))
        .isEqualTo(UrlResource.from("file:b/c.xml"))
        .isNotEqualTo(UrlResource.from("file:/b/c.xml"));
  }

  @Test
  void aStreamFromTheClassPathCanBeReset() throws IOException {
    try (InputStream in = new ClassPathResource("junit-platform.properties").getInputStream()) {
      in.mark(1);
      int first = in.read();
      in.reset();
      assertThat(in.read()).isEqualTo(first);
    }
  }
}

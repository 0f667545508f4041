package dev.beanpole.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
  private static final List<String> FILES =
      List.of("top.xml", "conf/b.xml", "conf/a+b %41é.xml", "conf/deep/c.xml", "conf/deep/c.txt");

  @TempDir Path temp;

  private Path root(String kind) throws IOException {
    Path base = Files.createDirectories(temp.resolve(kind + " a+b 100% ż"));
    if (kind.equals("folder")) {
      for (String name : FILES) {
        Files.createDirectories(base.resolve(name).getParent());
        Files.writeString(base.resolve(name), name);
      }
      return base;
    }
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(base.resolve("lib.jar")))) {
      for (String folder : kind.equals("jar") ? List.of("conf/", "conf/deep/") : List.<String>of())
        out.putNextEntry(new JarEntry(folder));
      for (String name : FILES) {
        out.putNextEntry(new JarEntry(name));
        out.write(name.getBytes(UTF_8));
      }
    }
    if (!kind.equals("manifest")) return base.resolve("lib.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Class-Path", "absent.jar lib.jar app.jar");
    new JarOutputStream(Files.newOutputStream(base.resolve("app.jar")), manifest).close();
    return base.resolve("app.jar");
  }

  private static List<String> find(String pattern, Path... roots) throws IOException {
    URL[] urls = new URL[roots.length];
    for (int i = 0; i < urls.length; i++) urls[i] = roots[i].toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(urls, null)) {
      List<String> contents = new ArrayList<>();
      for (Resource resource :
          new PathMatchingResourcePatternResolver(loader).getResources(pattern)) {
        contents.add(resource.getContentAsString(UTF_8));
        assertThat(contents.get(contents.size() - 1)).endsWith(resource.getFilename());
        assertThat(
                resource
                    .createRelative(
                        resource.getFilename().replace("%", resource.isFile() ? "%" : "%25"))
                    .exists())
            .isTrue();
      }
      return contents;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "jar", "jar without folders", "manifest"})
  void everyKindOfRootGivesTheSameInTheSameOrder(String kind) throws IOException {
    Path root = root(kind);
    assertThat(find("classpath*:*.xml", root)).containsExactly("top.xml");
    assertThat(find("classpath*:conf/*.xml", root))
        .containsExactly("conf/a+b %41é.xml", "conf/b.xml");
    assertThat(find("classpath:conf/?.xml", root)).containsExactly("conf/b.xml");
    assertThat(find("classpath*:**/c.*", root))
        .containsExactly("conf/deep/c.txt", "conf/deep/c.xml");
    assertThat(find("classpath*:/conf/b.xml", root)).containsExactly("conf/b.xml");
    assertThat(find("classpath*:absent/**", root)).isEmpty();
  }

  @Test
  void onlyTheStarredPrefixLooksInEveryRoot() throws IOException {
    Path[] roots = {root("jar without folders"), root("folder")};
    assertThat(find("classpath*:conf/b*.xml", roots)).hasSize(2);
    assertThat(find("classpath:conf/b*.xml", roots)).hasSize(1);
  }

  @Test
  void fileAndJarUrlsTakeWildcards() throws IOException {
    assertThat(find(root("folder").toUri() + "**/c.xml")).containsExactly("conf/deep/c.xml");
    assertThat(find("jar:" + root("jar").toUri() + "!/conf/**/c.xml"))
        .containsExactly("conf/deep/c.xml");
  }

  @Test
  void aLinkThatLeadsBackUpIsNotFollowed() throws IOException {
    Path root = root("folder");
    Files.createSymbolicLink(root.resolve("conf/up"), root);
    assertThat(find("classpath*:**/top.xml", root)).containsExactly("top.xml");
  }

  @Property(seed = "1", tries = 2000)
  void antPatternsAgreeWithARegularExpression(
      @ForAll("patterns") List<String> pattern, @ForAll("paths") List<String> path) {
    String regex =
        pattern.stream()
            .map(
                part ->
                    part.equals("**")
                        ? "(/[^/]+)*"
                        : "/" + part.replace("?", "[^/]").replace("*", "[^/]*"))
            .collect(Collectors.joining());
    assertThat(new AntPattern(String.join("/", pattern)).matches(String.join("/", path)))
        .isEqualTo(("/" + String.join("/", path)).matches(regex));
  }

  @Provide
  Arbitrary<List<String>> patterns() {
    return Arbitraries.of("**", "*", "a", "b", "a*", "*b", "?", "a?", "*a*")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<List<String>> paths() {
    return Arbitraries.of("a", "b", "ab", "ba", "aab").list().ofMinSize(1).ofMaxSize(4);
  }
}

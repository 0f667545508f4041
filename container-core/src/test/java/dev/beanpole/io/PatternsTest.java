package dev.beanpole.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.internal.text.AntPattern;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

  /** Each entry is a name, an equals sign and the content. */
  private Path jar(String path, boolean multiRelease, String... entries) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Multi-Release", String.valueOf(multiRelease));
    Files.createDirectories(temp.resolve(path).getParent());
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(temp.resolve(path)), manifest)) {
      for (String entry : entries) {
        out.putNextEntry(new JarEntry(entry.substring(0, entry.indexOf('='))));
        out.write(entry.substring(entry.indexOf('=') + 1).getBytes(UTF_8));
      }
    }
    return temp.resolve(path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classpath*:conf/*.xml", "classpath:conf/*.xml", "classpath*:**/*.xml"})
  void aMultiReleaseJarGivesEachFileOnceInTheRunningVersion(String pattern) throws IOException {
    Path jar =
        jar(
            "mr.jar",
            true,
            "conf/=",
            "conf/a.xml=base a.xml",
            "conf/b.xml=base b.xml",
            "META-INF/versions/11/conf/=",
            "META-INF/versions/11/conf/a.xml=11 a.xml",
            "META-INF/versions/11/conf/c.xml=11 c.xml",
            "META-INF/versions/999/conf/b.xml=999 b.xml",
            "META-INF/versions/999/conf/d.xml=999 d.xml");
    assertThat(find(pattern, jar)).containsExactly("11 a.xml", "base b.xml", "11 c.xml");
  }

  @Test
  void aRootInsideAnotherGivesItsFilesOnce() throws IOException {
    Path folder = root("folder");
    assertThat(find("classpath*:**/c.xml", folder, folder.resolve("conf"))).hasSize(1);
    URL outer = jar("app.jar", false, "BOOT-INF/classes/sql/a.sql=a").toUri().toURL();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {outer, URI.create("jar:" + outer + "!/BOOT-INF/classes/").toURL()}, null)) {
      assertThat(
              new PathMatchingResourcePatternResolver(loader).getResources("classpath*:**/*.sql"))
          .hasSize(1);
    }
  }

  @Test
  void accentsMatchWhetherOrNotTheyAreComposed() throws IOException {
    Path jar = jar("cafe\u0301/menu.jar", false, "the\u0301/e\u0301.xml=e\u0301.xml");
    Files.writeString(
        Files.createDirectories(temp.resolve("dir/the\u0301")).resolve("e\u0301.xml"),
        "e\u0301.xml");
    assertThat(find("classpath*:th\u00e9/?.xml", jar, temp.resolve("dir"))).hasSize(2);
  }

  @Test
  void theRunTimeImageIsSearchedWhereAPatternNamesItsPackage() throws IOException {
    ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver();
    for (String pattern :
        List.of(
            "classpath*:java/sql/Driver?anager.class", "jrt:/java.sql/java/**/Driver?anager.class"))
      assertThat(resolver.getResources(pattern)).singleElement().matches(Resource::isReadable);
    assertThat(resolver.getResources("classpath*:java/**/DriverManager.class")).isEmpty();
  }

  @Test
  void aLoaderThatDoesNotTellItsRootsIsSearchedThroughItsManifests() throws IOException {
    try (URLClassLoader hidden =
        new URLClassLoader(
            new URL[] {jar("lib.jar", false, "conf/a.xml=a").toUri().toURL()}, null)) {
      ClassLoader opaque =
          new ClassLoader(null) {
            @Override
            protected Enumeration<URL> findResources(String name) throws IOException {
              return hidden.getResources(name);
            }
          };
      assertThat(
              new PathMatchingResourcePatternResolver(opaque).getResources("classpath*:conf/*.xml"))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"claspath:conf/*.xml", "classpath**:conf/*.xml", "claspath*:conf/a.xml"})
  void anUnknownPrefixIsAnError(String pattern) {
    assertThatThrownBy(() -> find(pattern))
        .isInstanceOf(FileNotFoundException.class)
        .hasMessageContaining("prefix");
  }

  @Test
  void aWildcardInThePrefixIsAnError() {
    assertThatThrownBy(
            () -> new PathMatchingResourcePatternResolver().getResources("classpath**:*.xml"))
        .isInstanceOf(FileNotFoundException.class)
        .hasMessage("the prefix 'classpath**:' is unknown");
  }

  @Test
  void aJarIsSearchedWhateverItsEndLooksLike() throws IOException {
    Path commented = temp.resolve("commented.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(commented))) {
      out.setComment("a comment follows the table of contents");
      out.putNextEntry(new ZipEntry("conf/a.xml"));
      out.write("a.xml".getBytes(UTF_8));
    }
    Path launcher = Files.writeString(temp.resolve("launcher.jar"), "#!/bin/sh\n");
    Files.write(
        launcher,
        Files.readAllBytes(jar("plain.jar", false, "conf/b.xml=b.xml")),
        StandardOpenOption.APPEND);
    assertThat(
            find(
                "classpath*:conf/*.xml",
                commented,
                jar("other.jar", false, "else/c.xml=c"),
                launcher))
        .containsExactly("a.xml", "b.xml");
  }
}

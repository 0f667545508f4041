package dev.beanpole.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Java;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that Spring Boot's launcher starts from one jar. */
class NestedJarsTest {
  public static final class Program {
    public static void main(String[] args) throws IOException {
      for (Resource found :
          new PathMatchingResourcePatternResolver().getResources("classpath*:conf/**/*.txt"))
        System.out.print(found.getContentAsString(UTF_8) + " ");
    }
  }

  @Test
  void eachFileMatchesOnce(@TempDir Path folder) throws Exception {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String program = Program.class.getName().replace('.', '/') + ".class";
    files.put(
        "META-INF/MANIFEST.MF",
        ("Manifest-Version: 1.0\nStart-Class: " + Program.class.getName() + "\n").getBytes(UTF_8));
    files.put("BOOT-INF/classes/", new byte[0]);
    files.put("BOOT-INF/classes/conf/", new byte[0]);
    files.put("BOOT-INF/classes/conf/a.txt", "own".getBytes(UTF_8));
    files.put(
        "BOOT-INF/lib/without-folders.jar",
        jar(Map.of("conf/deep/b.txt", "library".getBytes(UTF_8))));
    files.put(
        "BOOT-INF/classes/" + program, new ClassPathResource(program).getContentAsByteArray());
    files.put("BOOT-INF/lib/core.jar", coreAsJar());
    try (ZipFile loader =
        new ZipFile(
            Stream.of(Java.CLASS_PATH.split(File.pathSeparator))
                .filter(jar -> jar.contains("spring-boot-loader"))
                .findFirst()
                .orElseThrow())) {
      for (ZipEntry entry : Collections.list(loader.entries()))
        files.putIfAbsent(entry.getName(), loader.getInputStream(entry).readAllBytes());
    }
    Path application = Files.write(folder.resolve("app.jar"), jar(files));
    assertThat(Java.run("-cp", application, "org.springframework.boot.loader.launch.JarLauncher"))
        .isEqualTo("own library");
  }

  private static byte[] coreAsJar() throws Exception {
    Path core = Path.of(Resource.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (!Files.isDirectory(core)) return Files.readAllBytes(core);
    Map<String, byte[]> classes = new LinkedHashMap<>();
    try (Stream<Path> all = Files.walk(core)) {
      for (Path file : all.filter(Files::isRegularFile).toList())
        classes.put(core.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
    }
    return jar(classes);
  }

  /** Nested jars must be stored, and not deflated. */
  private static byte[] jar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        CRC32 sum = new CRC32();
        sum.update(file.getValue());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(file.getValue().length);
        entry.setCrc(sum.getValue());
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}

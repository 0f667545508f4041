package dev.beanpole.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BeanFileTest {
  private static BeanFile file(String location, String... imports) {
    return new BeanFile(location, List.of(imports));
  }

  @Test
  void theRootsAreTheFilesThatNoOtherImports() {
    assertThat(
            BeanFile.roots(
                List.of(
                    file("classpath:db-test.xml"),
                    file("/WEB-INF/a.xml", "classpath*:/db-${env}.xml", "/WEB-INF/x/../b.xml"),
                    file("/WEB-INF/b.xml"),
                    file("classpath:b.xml", "classpath:b*.xml"))))
        .containsExactly("/WEB-INF/a.xml", "classpath:b.xml");
  }

  @Test
  void filesThatImportEachOtherAreStillChecked() {
    assertThat(
            BeanFile.roots(
                List.of(
                    file("classpath:a.xml", "classpath:b.xml"),
                    file("classpath:b.xml", "classpath:a.xml"))))
        .containsExactly("classpath:a.xml");
  }

  @Test
  void aMalformedBeanFileCountsAndOtherXmlDoesNot(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("broken.xml"), "<beans><bean id='a></beans>");
    Files.writeString(folder.resolve("log.xml"), "<configuration><bean/></configuration>");
    Files.writeString(
        folder.resolve("old.xml"),
        "<!DOCTYPE beans SYSTEM 'absent.dtd'><beans><import resource='x.xml'/></beans>");
    assertThat(BeanFile.below(folder, "classpath:"))
        .containsExactly(
            file("classpath:broken.xml"), file("classpath:old.xml", "classpath:x.xml"));
  }
}

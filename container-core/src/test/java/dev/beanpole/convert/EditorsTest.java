package dev.beanpole.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorsTest {
  public static class Form {
    private String text;
    private int[] levels;
    private List<Object> tags;
    private Form[] pages;
    private Form cover;
    private final Map<String, Form> parts = new HashMap<>();

    public String getText() {
      return text;
    }

    public void setText(String text) {
      this.text = text;
    }

    public void setLevels(int[] levels) {
      this.levels = levels;
    }

    public List<Object> getTags() {
      return tags;
    }

    public void setTags(List<Object> tags) {
      this.tags = tags;
    }

    public Form[] getPages() {
      return pages;
    }

    public void setPages(Form[] pages) {
      this.pages = pages;
    }

    public Optional<Form> getCover() {
      return Optional.ofNullable(cover);
    }

    public void setCover(Form cover) {
      this.cover = cover;
    }

    public Map<String, Form> getParts() {
      return parts;
    }
  }

  private final Form form = new Form();
  private final BeanWrapper wrapper = new BeanWrapperImpl(form);

  private static PropertyEditor editor(Function<String, Object> parse) {
    return new PropertyEditorSupport() {
      @Override
      public void setAsText(String text) {
        setValue(parse.apply(text));
      }
    };
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "parts[a].pages[1].text, parts['a'].pages[1].text, X",
        "parts[\"a\"].pages.text, parts[a].pages[1].text, X",
        "parts.pages[1].text, parts[a].pages[1].text, X",
        "parts.pages.text, parts[a].pages[1].text, X",
        "parts[b].pages.text, parts[a].pages[1].text, x",
        "parts.pages[0].text, parts[a].pages[1].text, x",
        "pages.text, parts[a].pages[1].text, x"
      })
  void anEditorsPathMayQuoteOrOmitKeys(String registered, String path, String expected) {
    wrapper.setAutoGrowNestedPaths(true);
    wrapper.registerCustomEditor(
        String.class, registered, editor(text -> text.toUpperCase(Locale.ROOT)));
    wrapper.setPropertyValue(path, "x");
    assertThat(wrapper.getPropertyValue(path)).isEqualTo(expected);
  }

  @Test
  void theMoreExactPathWins() {
    wrapper.setAutoGrowNestedPaths(true);
    wrapper.registerCustomEditor(String.class, "pages[1].text", editor(text -> "exact"));
    wrapper.registerCustomEditor(String.class, "pages.text", editor(text -> "any"));
    wrapper.setPropertyValues(Map.of("pages[0].text", "", "pages[1].text", ""));
    assertThat(form.pages).extracting(Form::getText).containsExactly("any", "exact");
  }

  @Test
  void joinedTextsGoThroughTheEditor() {
    wrapper.registerCustomEditor(String.class, editor(text -> "<" + text + ">"));
    wrapper.setPropertyValue("text", new String[] {"a", "b"});
    assertThat(form.text).isEqualTo("<a,b>");
  }

  @Test
  void anEditorSeesEachElementOfAPrimitiveArray() {
    wrapper.registerCustomEditor(
        int.class,
        new PropertyEditorSupport() {
          @Override
          public void setValue(Object value) {
            super.setValue(-(Integer) value);
          }
        });
    wrapper.setPropertyValue("levels", new int[] {0, 500});
    assertThat(form.levels).containsExactly(0, -500);
  }

  @Test
  void anEditorForAListLeavesItsElementsAlone() {
    wrapper.registerCustomEditor(
        List.class, "tags", editor(text -> new ArrayList<>(List.of(text.split(";")))));
    wrapper.setPropertyValue("tags", "a;b");
    wrapper.setPropertyValue("tags[1]", "c");
    assertThat(form.tags).containsExactly("a", "c");
  }

  @Test
  void growingLeavesNoGapAndPassesThroughAnOptional() {
    wrapper.setAutoGrowNestedPaths(true);
    wrapper.setPropertyValue("pages[2].cover.text", "deep");
    assertThat(form.pages).hasSize(3).doesNotContainNull();
    assertThat(form.pages[2].cover.text).isEqualTo("deep");
  }
}

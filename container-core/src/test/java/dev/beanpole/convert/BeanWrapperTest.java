package dev.beanpole.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.NotReadablePropertyException;
import dev.beanpole.error.NotWritablePropertyException;
import dev.beanpole.error.NullValueInNestedPathException;
import dev.beanpole.error.TypeMismatchException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BeanWrapperTest {
  public static class Tree {
    private Tree child;
    private List<Tree> branches;
    private Map<String, Tree> named;
    private int[] rings = {};
    private long age;

    public Tree getChild() {
      return child;
    }

    public void setChild(Tree child) {
      this.child = child;
    }

    public List<Tree> getBranches() {
      return branches;
    }

    public void setBranches(List<Tree> branches) {
      this.branches = branches;
    }

    public Map<String, Tree> getNamed() {
      return named;
    }

    public void setNamed(Map<String, Tree> named) {
      this.named = named;
    }

    public int[] getRings() {
      return rings;
    }

    public void setRings(int[] rings) {
      this.rings = rings;
    }

    public long getAge() {
      return age;
    }

    public void setAge(long age) {
      this.age = age;
    }
  }

  private static BeanWrapper growing() {
    BeanWrapper wrapper = new BeanWrapperImpl(Tree.class);
    wrapper.setAutoGrowNestedPaths(true);
    return wrapper;
  }

  @Property(seed = "5")
  void whatIsSetByAPathIsReadBackByIt(
      @ForAll("steps") List<String> steps, @ForAll int value, @ForAll boolean array) {
    String path = String.join("", steps) + (array ? "rings[3]" : "age");
    BeanWrapper wrapper = growing();
    wrapper.setPropertyValue(path, Integer.toString(value));
    assertThat(((Number) wrapper.getPropertyValue(path)).intValue()).isEqualTo(value);
    assertThat(wrapper.isWritableProperty(path)).isTrue();
  }

  @Provide
  Arbitrary<List<String>> steps() {
    return Arbitraries.of(
            "child.",
            "branches[0].",
            "branches[2].",
            "named[a].",
            "named['a.b'].",
            "named[\"x]\"].",
            "named[[y]].")
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "6", tries = 3000)
  void anyPathWorksOrGivesABeansException(@ForAll("noise") String path, @ForAll boolean grow) {
    BeanWrapper wrapper = grow ? growing() : new BeanWrapperImpl(new Tree());
    for (Runnable use :
        List.<Runnable>of(
            () -> wrapper.setPropertyValue(path, "1"),
            () -> wrapper.getPropertyValue(path),
            () -> wrapper.getPropertyType(path))) {
      Throwable thrown = catchThrowable(use::run);
      if (thrown != null) assertThat(thrown).isInstanceOf(BeansException.class);
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "child",
            "branches",
            "named",
            "rings",
            "age",
            "class",
            ".",
            ".",
            "[",
            "]",
            "[1]",
            "[-1]",
            "[99999999999]",
            "[50000]",
            "'")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Test
  void eachFaultHasItsException() {
    BeanWrapper wrapper = new BeanWrapperImpl(new Tree());
    assertThatThrownBy(() -> wrapper.setPropertyValue("child.age", 1))
        .isInstanceOf(NullValueInNestedPathException.class)
        .hasMessage("error: 'child' is null, so the path 'child.age' ends there [null-in-path]");
    assertThatThrownBy(() -> wrapper.setPropertyValue("aeg", 1))
        .isInstanceOf(NotWritablePropertyException.class)
        .hasMessage("error: Tree has no property 'aeg' [unknown-property]\n  did you mean 'age'?");
    assertThatThrownBy(() -> wrapper.getPropertyValue("height"))
        .isInstanceOf(NotReadablePropertyException.class);
    assertThatThrownBy(() -> wrapper.setPropertyValue("age", "old"))
        .isInstanceOf(TypeMismatchException.class)
        .hasMessage(
            "error: property 'age': cannot convert 'old' to long: it is not a whole number in range [type-mismatch]");
  }
}

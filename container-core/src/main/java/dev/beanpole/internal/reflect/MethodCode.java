package dev.beanpole.internal.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a class file tells about a method or constructor, and reflection does not. */
public final class MethodCode {
  private final Executable executable;
  private final String name;
  private final String descriptor;
  private final Map<Integer, String> variables = new HashMap<>();
  private final List<String> signatures = new ArrayList<>();

  private MethodCode(Executable executable) {
    this.executable = executable;
    this.name = executable instanceof Method ? executable.getName() : "<init>";
    this.descriptor =
        executable instanceof Method method
            ? Type.getMethodDescriptor(method)
            : Type.getConstructorDescriptor((Constructor<?>) executable);
  }

  /** Reads the class file. If there is none, the result knows nothing. */
  public static MethodCode of(Executable executable) {
    MethodCode code = new MethodCode(executable);
    Class<?> owner = Declarations.owner(executable);
    InputStream in = owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class");
    try {
      if (in != null) ClassFiles.read(in).accept(code.new Finder(), ClassReader.SKIP_FRAMES);
    } catch (IOException e) {
      // As good as no file.
    }
    return code;
  }

  /** Sorts methods of one class as its source has them. */
  public static List<Method> inSourceOrder(List<Method> methods) {
    if (methods.size() < 2) return methods;
    List<String> order = of(methods.get(0)).signatures;
    return methods.stream()
        .sorted(
            Comparator.<Method>comparingInt(
                    method -> order.indexOf(method.getName() + Type.getMethodDescriptor(method)))
                .thenComparing(Method::toString))
        .toList();
  }

  /** Returns the place among the class's methods, in the order of the source. */
  public int position() {
    return signatures.indexOf(name + descriptor);
  }

  /** Returns the parameters' names from the debug information, or null if there is none. */
  @Nullable List<String> parameterNames() {
    Class<?> owner = Declarations.owner(executable);
    boolean hasOuter =
        executable instanceof Constructor
            && owner.isMemberClass()
            && !Modifier.isStatic(owner.getModifiers());
    List<String> names = new ArrayList<>();
    int slot = Modifier.isStatic(executable.getModifiers()) ? 0 : 1;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      String found = variables.get(slot);
      if (found == null && !(hasOuter && names.isEmpty())) return null;
      names.add(found == null ? "this$0" : found);
      slot += parameter.getSize();
    }
    return names;
  }

  private final class Finder extends ClassVisitor {

    Finder() {
      super(Opcodes.ASM9);
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String method,
        String type,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      signatures.add(method + type);
      if (!method.equals(name) || !type.equals(descriptor)) return null;

      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public void visitLocalVariable(
            String variable,
            String variableType,
            @Nullable String generic,
            Label start,
            Label end,
            int slot) {
          variables.putIfAbsent(slot, variable);
        }
      };
    }
  }
}

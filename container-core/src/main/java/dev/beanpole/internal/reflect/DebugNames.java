package dev.beanpole.internal.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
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

/** Reads parameter names from a class file's debug information. */
final class DebugNames extends ClassVisitor {
  private final String name;
  private final String descriptor;
  private final Map<Integer, String> bySlot = new HashMap<>();

  private DebugNames(Executable executable) {
    super(Opcodes.ASM9);
    this.name = executable instanceof Method ? executable.getName() : "<init>";
    this.descriptor =
        executable instanceof Method method
            ? Type.getMethodDescriptor(method)
            : Type.getConstructorDescriptor((Constructor<?>) executable);
  }

  static @Nullable List<String> of(Executable executable) {
    Class<?> owner = executable.getDeclaringClass();
    InputStream in = owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class");
    if (in == null) return null;
    DebugNames visitor = new DebugNames(executable);
    try {
      ClassFiles.read(in).accept(visitor, ClassReader.SKIP_FRAMES);
    } catch (IOException e) {
      return null;
    }
    List<String> names = new ArrayList<>();
    int slot = Modifier.isStatic(executable.getModifiers()) ? 0 : 1;
    for (Type parameter : Type.getArgumentTypes(visitor.descriptor)) {
      String found = visitor.bySlot.get(slot);
      boolean outerInstance =
          names.isEmpty()
              && owner.isMemberClass()
              && !Modifier.isStatic(owner.getModifiers())
              && executable instanceof Constructor;
      if (found == null && !outerInstance) return null;
      names.add(found == null ? "this$0" : found);
      slot += parameter.getSize();
    }
    return names;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String type,
      @Nullable String signature,
      String @Nullable [] exceptions) {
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
        bySlot.putIfAbsent(slot, variable);
      }
    };
  }
}

package dev.beanpole.internal.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * A copy of a class's declarations, for a class that reflection refuses to describe. One member
 * that mentions an absent type makes {@code getDeclaredMethods} fail for all of them. The outline
 * has the same members and annotations but no code, and its loader invents an empty class for each
 * absent type. Using a member of it goes through a handle to the real one, which links that member
 * alone.
 */
final class ClassOutline extends ClassLoader {
  private final Class<?> original;
  private final Map<String, Integer> typeArgumentCounts = new HashMap<>();

  private ClassOutline(Class<?> original) {
    super(original.getClassLoader());
    this.original = original;
  }

  /** Returns the outline, or null if the class has no file to read. */
  static @Nullable Class<?> of(Class<?> type) {
    String name = type.getName() + "$$Outline";
    ClassOutline loader = new ClassOutline(type);
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
    if (in == null) return null;
    try {
      ClassFiles.read(in).accept(loader.new Copier(name, out), ClassReader.SKIP_CODE);
    } catch (IOException e) {
      return null;
    }
    return loader.define(name, out);
  }

  /** Returns the class that an outline describes, or any other class itself. */
  static Class<?> original(Class<?> type) {
    return type.getClassLoader() instanceof ClassOutline loader && !isInvented(type)
        ? loader.original
        : type;
  }

  static boolean isInvented(Class<?> type) {
    return type.getClassLoader() instanceof ClassOutline && !type.getName().endsWith("$$Outline");
  }

  /** Returns a handle that calls the real counterpart of an outline's method or constructor. */
  static MethodHandle link(Executable executable) throws ReflectiveOperationException {
    Class<?> owner = original(executable.getDeclaringClass());
    MethodType type =
        MethodType.methodType(
            executable instanceof Method method ? method.getReturnType() : void.class,
            executable.getParameterTypes());
    for (Class<?> mentioned : type.parameterList()) requirePresent(mentioned);
    requirePresent(type.returnType());
    if (executable instanceof Constructor)
      return lookUpIn(owner).findConstructor(owner, type).asFixedArity();
    return (Modifier.isStatic(executable.getModifiers())
            ? lookUpIn(owner).findStatic(owner, executable.getName(), type)
            : lookUpIn(owner).findVirtual(owner, executable.getName(), type))
        .asFixedArity();
  }

  static VarHandle link(Field field) throws ReflectiveOperationException {
    Class<?> owner = original(field.getDeclaringClass());
    requirePresent(field.getType());
    return Modifier.isStatic(field.getModifiers())
        ? lookUpIn(owner).findStaticVarHandle(owner, field.getName(), field.getType())
        : lookUpIn(owner).findVarHandle(owner, field.getName(), field.getType());
  }

  private static void requirePresent(Class<?> type) {
    if (isInvented(type)) throw new Declarations.AbsentClass(type);
  }

  private static MethodHandles.Lookup lookUpIn(Class<?> owner) throws IllegalAccessException {
    ClassOutline.class.getModule().addReads(owner.getModule());
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    try {
      return super.loadClass(name, resolve);
    } catch (ClassNotFoundException | LinkageError e) {
      if (name.startsWith("java.")) throw e;
      String internal = name.replace('.', '/');
      StringBuilder variables = new StringBuilder();
      for (int i = 0; i < typeArgumentCounts.getOrDefault(internal, 0); i++)
        variables.append("T").append(i).append(":Ljava/lang/Object;");
      ClassWriter out = new ClassWriter(0);
      out.visit(
          Opcodes.V17,
          Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
          internal,
          variables.isEmpty() ? null : "<" + variables + ">Ljava/lang/Object;",
          "java/lang/Object",
          null);
      return define(name, out);
    }
  }

  private Class<?> define(String name, ClassWriter out) {
    byte[] bytes = out.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** Passes on the members only, since the rest would tie the copy to the original's relatives. */
  private final class Copier extends ClassVisitor {
    private final String name;
    private final ClassWriter out;

    Copier(String name, ClassWriter out) {
      super(Opcodes.ASM9);
      this.name = name.replace('.', '/');
      this.out = out;
    }

    @Override
    public void visit(
        int version,
        int access,
        String own,
        @Nullable String signature,
        @Nullable String parent,
        String[] interfaces) {
      if (signature != null) new SignatureReader(signature).accept(new ArgumentCounter());
      out.visit(
          Opcodes.V17,
          (access & Opcodes.ACC_INTERFACE)
              | Opcodes.ACC_PUBLIC
              | Opcodes.ACC_ABSTRACT
              | Opcodes.ACC_SYNTHETIC,
          name,
          signature,
          "java/lang/Object",
          null);
    }

    @Override
    public FieldVisitor visitField(
        int access,
        String field,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      if (signature != null) new SignatureReader(signature).acceptType(new ArgumentCounter());
      return out.visitField(access, field, descriptor, signature, null);
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String method,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      if (method.equals("<clinit>")) return null;
      if (signature != null) new SignatureReader(signature).accept(new ArgumentCounter());
      return new MethodVisitor(
          Opcodes.ASM9, out.visitMethod(access, method, descriptor, signature, null)) {
        @Override
        public void visitEnd() {
          if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0) {
            visitCode();
            visitInsn(Opcodes.ACONST_NULL);
            visitInsn(Opcodes.ATHROW);
            visitMaxs(0, 0);
          }
          super.visitEnd();
        }
      };
    }
  }

  /** Reflection refuses {@code Absent<String>} unless the invented class has one type variable. */
  private final class ArgumentCounter extends SignatureVisitor {
    private String type = "";
    private int count;

    ArgumentCounter() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitClassType(String name) {
      type = name;
      count = 0;
    }

    @Override
    public void visitInnerClassType(String name) {
      visitClassType(type + '$' + name);
    }

    @Override
    public void visitTypeArgument() {
      typeArgumentCounts.put(type, ++count);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      visitTypeArgument();
      return new ArgumentCounter();
    }
  }
}

package dev.beanpole.annotation.internal;

import dev.beanpole.internal.reflect.ClassFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What scanning needs to know about a class, read from its file without loading it. */
final class ClassFacts extends ClassVisitor {
  String name = "";
  final List<String> supertypes = new ArrayList<>();

  /** Each annotation, with the texts of its {@code value} array. */
  final Map<String, List<String>> annotations = new LinkedHashMap<>();

  @Nullable String superclass;
  private boolean concrete;

  private boolean hasLookup;
  private boolean independent = true;

  private ClassFacts() {
    super(Opcodes.ASM9);
  }

  static ClassFacts read(InputStream in) throws IOException {
    ClassFacts facts = new ClassFacts();
    ClassFiles.read(in).accept(facts, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return facts;
  }

  /** Tells whether the class can be instantiated by itself. */
  boolean canBeBean() {
    return (concrete || hasLookup) && independent;
  }

  @Override
  public void visit(
      int version,
      int access,
      String own,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    name = own.replace('/', '.');
    concrete =
        (access
                & (Opcodes.ACC_ABSTRACT
                    | Opcodes.ACC_INTERFACE
                    | Opcodes.ACC_MODULE
                    | Opcodes.ACC_SYNTHETIC))
            == 0;

    superclass = parent == null ? null : parent.replace('/', '.');
    if (superclass != null) supertypes.add(superclass);
    for (String implemented : interfaces) supertypes.add(implemented.replace('/', '.'));
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if (concrete) return null;
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String instance, boolean visible) {
        hasLookup |= KnownAnnotation.kindOf(Type.getType(instance).getClassName()).equals("Lookup");
        return null;
      }
    };
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outer, @Nullable String simpleName, int access) {
    if (inner.replace('/', '.').equals(name))
      independent = outer != null && (access & Opcodes.ACC_STATIC) != 0;
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    if (!visible) return null;
    List<String> values = new ArrayList<>();
    annotations.put(Type.getType(descriptor).getClassName(), values);
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitArray(String attribute) {
        return attribute.equals("value") ? this : null;
      }

      @Override
      public void visit(@Nullable String attribute, Object value) {
        if (attribute == null) values.add(value.toString());
      }
    };
  }
}

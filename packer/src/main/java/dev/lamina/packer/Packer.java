package dev.lamina.packer;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Rewrites a jar in place, smaller and quicker to load. It renames nothing and changes no code. It
 * drops only what neither the JVM nor a compiler outside the package reads, and the line numbers of
 * internal packages.
 *
 * <p>It is one file so that the build can run it from source, before any module is built.
 */
public final class Packer {
  private static final int UTF8_TAG = 1;
  private static final int CLASS_TAG = 7;
  private static final int NAME_AND_TYPE_TAG = 12;

  private Packer() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Path packed = Path.of(jar + ".packed");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(packed))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (isNeeded(entry.getName())) {
          byte[] bytes = in.getInputStream(entry).readAllBytes();
          add(entry, entry.getName().endsWith(".class") ? pack(bytes) : bytes, out);
        }
      }
    }
    Files.move(packed, jar, REPLACE_EXISTING);
  }

  /**
   * A module's manifest says only what built it, yet the class loader consults it for each class.
   */
  private static boolean isNeeded(String name) {
    return !name.endsWith("/")
        && !name.equals("META-INF/MANIFEST.MF")
        && !(isInternal(name) && name.endsWith("/package-info.class"));
  }

  private static boolean isInternal(String name) {
    return name.contains("/internal/");
  }

  /** An entry whose sizes are not known beforehand is followed by a record of them. */
  private static void add(ZipEntry original, byte[] bytes, ZipOutputStream out) throws IOException {
    ZipEntry entry = new ZipEntry(original.getName());
    entry.setTimeLocal(original.getTimeLocal());
    try (ZipOutputStream trial = new ZipOutputStream(OutputStream.nullOutputStream())) {
      write(entry, bytes, trial);
    }
    // The stream trusts only a size that its caller has set.
    entry.setCompressedSize(entry.getCompressedSize());
    write(entry, bytes, out);
  }

  private static void write(ZipEntry entry, byte[] bytes, ZipOutputStream out) throws IOException {
    out.setLevel(Deflater.BEST_COMPRESSION);
    out.putNextEntry(entry);
    out.write(bytes);
    out.closeEntry();
  }

  private static byte[] pack(byte[] classFile) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    if (type.module != null) {
      return classFile;
    }
    type.fields.removeIf(field -> isInlinedEverywhere(type, field));
    dropHiddenSignatures(type);
    dropUnseenNestedClasses(type);
    if (isInternal(type.name)) {
      type.sourceFile = null;
      type.methods.forEach(Packer::dropLines);
    }
    ClassWriter plain = new ClassWriter(0);
    type.accept(plain);
    ClassWriter sorted = withSortedPool(plain.toByteArray());
    type.accept(sorted);
    return sorted.toByteArray();
  }

  /** The compiler copies a constant to each use. Only serialization looks one up. */
  private static boolean isInlinedEverywhere(ClassNode type, FieldNode field) {
    return field.value != null
        && (field.access & Opcodes.ACC_STATIC) != 0
        && !isVisible(type, field.access)
        && !field.name.equals("serialVersionUID");
  }

  /** Generic types, nullness and parameter names serve only code that can call the member. */
  private static void dropHiddenSignatures(ClassNode type) {
    for (FieldNode field : type.fields) {
      if (!isVisible(type, field.access)) {
        field.signature = null;
        field.visibleTypeAnnotations = null;
      }
    }
    for (MethodNode method : type.methods) {
      if (!isVisible(type, method.access)) {
        method.signature = null;
        method.visibleTypeAnnotations = null;
        method.parameters = null;
      }
    }
    if (type.recordComponents != null && isInternal(type.name)) {
      // The accessors say the same.
      for (RecordComponentNode component : type.recordComponents) {
        component.signature = null;
        component.visibleTypeAnnotations = null;
      }
    }
  }

  private static boolean isVisible(ClassNode type, int memberAccess) {
    return (type.access & Opcodes.ACC_PUBLIC) != 0
        && (memberAccess & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  /**
   * A class file lists every nested class that it mentions. Reflection reads only its relatives
   * there, and a compiler only those in the declarations that it sees.
   */
  private static void dropUnseenNestedClasses(ClassNode type) {
    StringJoiner seen = new StringJoiner(" ");
    seen.add(type.name).add(type.superName).add(type.signature);
    type.interfaces.forEach(seen::add);
    type.fields.stream()
        .filter(field -> isVisible(type, field.access))
        .forEach(field -> seen.add(field.desc).add(field.signature));
    type.methods.stream()
        .filter(method -> isVisible(type, method.access))
        .forEach(method -> seen.add(method.desc).add(method.signature).add("" + method.exceptions));
    // In a signature, a dot may stand for the dollar sign.
    String declarations = seen.toString().replace('.', '$');
    type.innerClasses.removeIf(
        nested -> !nested.name.startsWith(type.name + "$") && !declarations.contains(nested.name));
  }

  private static void dropLines(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LineNumberNode) {
        method.instructions.remove(instruction);
      }
    }
  }

  /** Starts a class with the same constants, in an order that compresses better: like by like. */
  private static ClassWriter withSortedPool(byte[] classFile) throws IOException {
    ClassReader pool = new ClassReader(classFile);
    char[] buffer = new char[pool.getMaxStringLength()];
    Set<String> texts = new TreeSet<>(Comparator.comparing(Packer::sortKey));
    Set<String> classes = new TreeSet<>();
    Set<List<String>> members = new TreeSet<>(Comparator.comparing(List::toString));
    for (int i = 1; i < pool.getItemCount(); i++) {
      int at = pool.getItem(i);
      int tag = at == 0 ? 0 : classFile[at - 1];
      if (tag == UTF8_TAG) {
        texts.add(
            new DataInputStream(new ByteArrayInputStream(classFile, at, classFile.length - at))
                .readUTF());
      } else if (tag == CLASS_TAG) {
        classes.add(pool.readUTF8(at, buffer));
      } else if (tag == NAME_AND_TYPE_TAG) {
        members.add(List.of(pool.readUTF8(at, buffer), pool.readUTF8(at + 2, buffer)));
      }
    }
    ClassWriter sorted = new ClassWriter(0);
    texts.forEach(sorted::newUTF8);
    classes.forEach(sorted::newClass);
    members.forEach(member -> sorted.newNameType(member.get(0), member.get(1)));
    return sorted;
  }

  /** Prose first, then types, then plain names. */
  private static String sortKey(String text) {
    return (text.contains(" ") ? 0 : text.contains("/") || text.startsWith("(") ? 1 : 2) + text;
  }
}

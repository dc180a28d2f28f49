package dev.lamina.processor.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the run-time type annotations of a class file's fields and getters (JVMS 4.7.20). */
final class ClassFile {
  private static final int FIELD_TYPE = 0x13;
  private static final int RETURN_TYPE = 0x14;
  private static final int TYPE_ARGUMENT = 3;

  /** An annotation on the type of a member, at the given indexes of nested type arguments. */
  record TypeAnnotation(String member, List<Integer> path, Annotation annotation) {}

  record Annotation(String descriptor, Map<String, Object> values) {}

  record EnumValue(String descriptor, String name) {}

  record ClassLiteral(String descriptor) {}

  private final DataInputStream in;
  private final Map<Integer, Object> constants = new HashMap<>();
  private final List<TypeAnnotation> found = new ArrayList<>();

  private ClassFile(byte[] bytes) {
    in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  static List<TypeAnnotation> typeAnnotations(byte[] bytes) throws IOException {
    return new ClassFile(bytes).read();
  }

  private List<TypeAnnotation> read() throws IOException {
    in.skipNBytes(8); // magic and version
    readConstants();
    in.skipNBytes(6); // flags, this class, superclass
    in.skipNBytes(2L * count()); // interfaces
    readMembers(); // fields
    readMembers(); // methods
    return found;
  }

  private void readConstants() throws IOException {
    int size = count();
    for (int i = 1; i < size; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> constants.put(i, in.readUTF());
        case 3 -> constants.put(i, in.readInt());
        case 4 -> constants.put(i, in.readFloat());
        // A long or a double takes two slots.
        case 5 -> constants.put(i++, in.readLong());
        case 6 -> constants.put(i++, in.readDouble());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        default -> throw new IOException("unknown kind of constant: " + tag);
      }
    }
  }

  private void readMembers() throws IOException {
    for (int members = count(); members > 0; members--) {
      in.skipNBytes(2); // flags
      String name = text();
      String descriptor = text();
      boolean takesNothing = !descriptor.startsWith("(") || descriptor.startsWith("()");
      for (int attributes = count(); attributes > 0; attributes--) {
        String attribute = text();
        int length = in.readInt();
        if (takesNothing && attribute.equals("RuntimeVisibleTypeAnnotations")) {
          readTypeAnnotations(name);
        } else {
          in.skipNBytes(length);
        }
      }
    }
  }

  private void readTypeAnnotations(String member) throws IOException {
    for (int annotations = count(); annotations > 0; annotations--) {
      int target = in.readUnsignedByte();
      in.skipNBytes(
          switch (target) {
            case 0x01, 0x16 -> 1; // a type parameter, a parameter
            case 0x12, 0x17 -> 2; // a type parameter's bound, a thrown type
            default -> 0;
          });
      List<Integer> path = new ArrayList<>();
      for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
        int kind = in.readUnsignedByte();
        int index = in.readUnsignedByte();
        if (kind == TYPE_ARGUMENT) {
          path.add(index);
        }
      }
      Annotation annotation = annotation();
      if (target == FIELD_TYPE || target == RETURN_TYPE) {
        found.add(new TypeAnnotation(member, path, annotation));
      }
    }
  }

  private Annotation annotation() throws IOException {
    String descriptor = text();
    Map<String, Object> values = new LinkedHashMap<>();
    for (int pairs = count(); pairs > 0; pairs--) {
      values.put(text(), value());
    }
    return new Annotation(descriptor, values);
  }

  private Object value() throws IOException {
    return switch (in.readUnsignedByte()) {
      case 'Z' -> !constant().equals(0);
      case 'e' -> new EnumValue(text(), text());
      case 'c' -> new ClassLiteral(text());
      case '@' -> annotation();
      case '[' -> {
        List<Object> items = new ArrayList<>();
        for (int size = count(); size > 0; size--) {
          items.add(value());
        }
        yield items;
      }
      default -> constant();
    };
  }

  private String text() throws IOException {
    return constant().toString();
  }

  private Object constant() throws IOException {
    return Objects.requireNonNull(constants.get(count()));
  }

  private int count() throws IOException {
    return in.readUnsignedShort();
  }
}

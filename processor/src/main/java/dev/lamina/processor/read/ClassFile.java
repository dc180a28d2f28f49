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
import org.jspecify.annotations.Nullable;

/** Reads the type annotations of a class file's fields, getters and supertypes (JVMS 4.7.20). */
final class ClassFile {
  /** Stands for a member's name where the annotation is on a supertype. */
  static final String SUPERTYPES = "<extends>";

  private static final int STATIC = 0x08;
  private static final int SUPERTYPE = 0x10;
  private static final int FIELD_TYPE = 0x13;
  private static final int RETURN_TYPE = 0x14;
  private static final int PARAMETER_TYPE = 0x16;
  private static final int TYPE_ARGUMENT = 3;

  /** An annotation on the type of a member, at the given indexes of nested type arguments. */
  record TypeAnnotation(String member, List<Integer> path, Annotation annotation) {}

  record Annotation(String descriptor, Map<String, Object> values) {}

  record EnumValue(String descriptor, String name) {}

  record ClassLiteral(String descriptor) {}

  private final DataInputStream in;
  private final Map<Integer, Object> constants = new HashMap<>();
  private final List<TypeAnnotation> found = new ArrayList<>();
  private final boolean isRecord;

  /** The descriptor of each instance field. A record's are its components, in order. */
  private final Map<String, String> fields = new LinkedHashMap<>();

  private ClassFile(byte[] bytes, boolean isRecord) {
    this.isRecord = isRecord;
    in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  static List<TypeAnnotation> typeAnnotations(byte[] bytes, boolean isRecord) throws IOException {
    return new ClassFile(bytes, isRecord).read();
  }

  private List<TypeAnnotation> read() throws IOException {
    in.skipNBytes(8); // magic and version
    readConstants();
    in.skipNBytes(6); // flags, this class, superclass
    in.skipNBytes(2L * count()); // interfaces
    readMembers(); // fields
    readMembers(); // methods
    readAttributes(SUPERTYPES, List.of());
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
      boolean isStatic = (count() & STATIC) != 0;
      String name = text();
      String descriptor = text();
      boolean isField = !descriptor.startsWith("(");
      if (isField && !isStatic) {
        fields.put(name, descriptor);
      }
      boolean isCanonical =
          isRecord
              && (name + descriptor).equals("<init>(" + String.join("", fields.values()) + ")V");
      readAttributes(
          !isStatic && (isField || descriptor.startsWith("()")) ? name : null,
          isCanonical ? List.copyOf(fields.keySet()) : List.of());
    }
  }

  /** The annotations count for this member, and those of the parameters for these. */
  private void readAttributes(@Nullable String member, List<String> parameters) throws IOException {
    for (int attributes = count(); attributes > 0; attributes--) {
      String attribute = text();
      int length = in.readInt();
      if (attribute.equals("RuntimeVisibleTypeAnnotations")) {
        readTypeAnnotations(member, parameters);
      } else {
        in.skipNBytes(length);
      }
    }
  }

  private void readTypeAnnotations(@Nullable String member, List<String> parameters)
      throws IOException {
    for (int annotations = count(); annotations > 0; annotations--) {
      int target = in.readUnsignedByte();
      int position =
          switch (target) {
            case 0x00, 0x01, PARAMETER_TYPE -> in.readUnsignedByte(); // also type parameters
            case SUPERTYPE, 0x11, 0x12, 0x17 -> count(); // also their bounds, and thrown types
            default -> 0;
          };
      List<Integer> path = new ArrayList<>();
      for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
        int kind = in.readUnsignedByte();
        int index = in.readUnsignedByte();
        if (kind == TYPE_ARGUMENT) {
          path.add(index);
        }
      }
      Annotation annotation = annotation();
      if (member != null
          && (target == FIELD_TYPE || target == RETURN_TYPE || target == SUPERTYPE)) {
        found.add(new TypeAnnotation(member, path, annotation));
      } else if (target == PARAMETER_TYPE && position < parameters.size()) {
        found.add(new TypeAnnotation(parameters.get(position), path, annotation));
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

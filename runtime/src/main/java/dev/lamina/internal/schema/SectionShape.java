package dev.lamina.internal.schema;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of a section. They are asked for on first use, since a section may contain itself. */
public abstract class SectionShape {
  private volatile @Nullable Index index;

  private record Index(List<Field> fields, Map<String, Field> byName, @Nullable Field shorthand) {}

  protected abstract List<Field> declare();

  /** The Java name, such as {@code AppConfig.Server}. */
  public abstract String name();

  /** Null where the enclosing section decides. */
  public ConfigSchema.@Nullable Lists lists() {
    return null;
  }

  /** Null where the enclosing section decides. */
  public ConfigSchema.@Nullable UnknownKeys unknownKeys() {
    return null;
  }

  /** The value that a key of this section takes when it is not set, or null if it has none. */
  public @Nullable Node fallback(Resolved section, int field) {
    return null;
  }

  /** The keys of an instance that code supplied, or null if the object is not one. */
  public @Nullable Node unpack(Object instance, Node place) {
    return null;
  }

  /** Whether this is a step of a prefix, and no section of the schema. */
  public boolean isPrefix() {
    return false;
  }

  /** A key's Javadoc as plain text; empty if it has none. */
  public String description(int field) {
    return "";
  }

  /** What a key takes, as help shows it after the equals sign. */
  public String label(int field) {
    return "";
  }

  public final List<Field> fields() {
    return index().fields();
  }

  public final @Nullable Field shorthand() {
    return index().shorthand();
  }

  /** The field that a key means, in any spelling and under any of its names. */
  public final @Nullable Field find(String key) {
    Map<String, Field> byName = index().byName();
    Field exact = byName.get(key);
    return exact != null ? exact : byName.get(KeyNames.relaxed(key));
  }

  /** Whether some key has dots in its own name and starts with this segment. */
  public final boolean hasKeyUnder(String segment) {
    String prefix = KeyNames.relaxed(segment) + ".";
    for (String name : index().byName().keySet()) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      List<Field> fields = declare();
      Map<String, Field> byName = new HashMap<>();
      Field shorthand = null;
      for (Field field : fields) {
        register(field.key(), field, byName);
        for (String old : field.oldNames()) {
          register(old, field, byName);
        }
        shorthand = field.resetOn() != null ? field : shorthand;
      }
      known = new Index(fields, byName, shorthand);
      index = known;
    }
    return known;
  }

  private static void register(String name, Field field, Map<String, Field> byName) {
    String relaxed = KeyNames.relaxed(name);
    byName.put(name, field);
    byName.put(relaxed, field);
    // A variable cannot hold the dots of a key such as "a.b", so A_B matches it too.
    byName.putIfAbsent(relaxed.replace(".", ""), field);
  }
}

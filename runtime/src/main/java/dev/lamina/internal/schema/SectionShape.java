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
  // Threads may race to fill these, with equal results.
  private volatile @Nullable List<Field> fields;
  private volatile Map<String, Field> byKey = Map.of();
  private volatile @Nullable Field shorthand;

  /** Most files spell each key as it is declared, and never need this. */
  private volatile @Nullable Map<String, Field> byRelaxedName;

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

  /**
   * The value that a key of this section takes when it is not set, or null if it has none. The
   * section is a {@code Merged}, as for {@link ValueSemantics}.
   */
  public @Nullable Node fallback(Object section, int field) {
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
    List<Field> known = fields;
    return known != null ? known : index();
  }

  public final @Nullable Field shorthand() {
    fields();
    return shorthand;
  }

  /** The field that a key means, in any spelling and under any of its names. */
  public final @Nullable Field find(String key) {
    fields();
    Field exact = byKey.get(key);
    return exact != null ? exact : byRelaxedName().get(KeyNames.relaxed(key));
  }

  /** Whether some key has dots in its own name and starts with this segment. */
  public final boolean hasKeyUnder(String segment) {
    String prefix = KeyNames.relaxed(segment) + ".";
    for (String name : byRelaxedName().keySet()) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private List<Field> index() {
    List<Field> declared = declare();
    Map<String, Field> keys = new HashMap<>();
    for (Field field : declared) {
      keys.put(field.key(), field);
      if (field.resetOn() != null) {
        shorthand = field;
      }
    }
    byKey = keys;
    fields = declared;
    return declared;
  }

  private Map<String, Field> byRelaxedName() {
    Map<String, Field> known = byRelaxedName;
    if (known == null) {
      known = new HashMap<>();
      for (Field field : fields()) {
        register(field.key(), field, known);
        for (String old : field.oldNames()) {
          register(old, field, known);
        }
      }
      byRelaxedName = known;
    }
    return known;
  }

  private static void register(String name, Field field, Map<String, Field> byName) {
    String relaxed = KeyNames.relaxed(name);
    byName.put(relaxed, field);
    // A variable cannot hold the dots of a key such as "a.b", so A_B matches it too.
    byName.putIfAbsent(relaxed.replace(".", ""), field);
  }
}

package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Flattener;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.view.Explanation;
import dev.lamina.internal.view.JsonOutput;
import dev.lamina.internal.view.Literal;
import dev.lamina.internal.view.Visible;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link ConfigValue}. */
final class View implements ConfigValue, Handle<Merged> {
  private final Merged value;
  private final boolean masked;

  private View(Merged value, boolean masked) {
    this.value = value;
    this.masked = masked;
  }

  static ConfigValue of(Merged value, boolean masked) {
    return new View(value, masked);
  }

  @Override
  public Merged internals() {
    return value;
  }

  @Override
  public ConfigValue viewOf(Merged other, boolean masks) {
    return of(other, masks);
  }

  @Override
  public ConfigValue at(String path) {
    Merged found = value;
    for (KeyPath.Step step : KeyPath.parse(path)) {
      found = found.get(step);
    }
    return new View(found, masked);
  }

  @Override
  public ConfigValue get(String key) {
    return new View(value.get(key), masked);
  }

  @Override
  public ConfigValue get(int index) {
    return new View(value.get(index), masked);
  }

  @Override
  public List<String> keys() {
    return kind() == Kind.MAP ? List.copyOf(Visible.entries(value).keySet()) : List.of();
  }

  @Override
  public List<ConfigValue> items() {
    List<Merged> items = kind() == Kind.LIST ? value.items() : List.of();
    return items.stream().<ConfigValue>map(item -> new View(item, masked)).toList();
  }

  @Override
  public boolean exists() {
    return value.isSet() || value.parent() == null;
  }

  @Override
  public Kind kind() {
    Node top = Visible.winner(value);
    if (top instanceof ScalarNode || Visible.isMasked(value, masked)) {
      return switch (Literal.of(value, masked).kind()) {
        case STRING -> Kind.STRING;
        case NUMBER, NON_FINITE -> Kind.NUMBER;
        case BOOLEAN -> Kind.BOOLEAN;
      };
    }
    if (top instanceof MapNode || value.parent() == null) {
      return Kind.MAP;
    }
    return top instanceof ListNode ? Kind.LIST : top == null ? Kind.MISSING : Kind.NULL;
  }

  @Override
  public String path() {
    return value.path();
  }

  @Override
  public String asString() {
    String text = Visible.isMasked(value, masked) ? SecretNames.MASK : (String) read(Scalar.STRING);
    return masked ? Credentials.mask(text) : text;
  }

  @Override
  public boolean asBoolean() {
    return (Boolean) read(Scalar.BOOLEAN);
  }

  @Override
  public int asInt() {
    return (Integer) read(Scalar.INTEGER);
  }

  @Override
  public long asLong() {
    return (Long) read(Scalar.LONG);
  }

  @Override
  public double asDouble() {
    return (Double) read(Scalar.DOUBLE);
  }

  private Object read(Scalar scalar) {
    if (!value.isSet()) {
      throw Diagnostics.failure(value, ValueMessages.missing(value, scalar.expected()));
    }
    try {
      if (!(value.winner() instanceof ScalarNode) || Visible.isMasked(value, masked)) {
        throw new BadValue(scalar.expected());
      }
      return scalar.parse(value.text());
    } catch (BadValue e) {
      throw Diagnostics.failure(value, ValueMessages.invalid(value, e.expected()));
    }
  }

  @Override
  public Origin origin() {
    if (value.winner() == null) {
      throw Diagnostics.failure(value, ValueMessages.missing(value, "a value"));
    }
    return new Origin(value);
  }

  @Override
  public String toJson() {
    return value.parent() == null && !value.isSet() ? "{}" : JsonOutput.of(value, masked);
  }

  @Override
  public String explain() {
    return Explanation.of(value);
  }

  @Override
  public Layer asLayer() {
    if (value.isSet() && !(value.winner() instanceof MapNode)) {
      throw Diagnostics.failure(value, ValueMessages.invalid(value, "a map"));
    }
    return new Layer(Flattener.layer(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof View that && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }

  /** JSON, with known and likely secrets masked, since this is what ends up in logs. */
  @Override
  public String toString() {
    try {
      return JsonOutput.forLogs(value);
    } catch (ConfigException e) {
      return "<invalid>";
    }
  }
}

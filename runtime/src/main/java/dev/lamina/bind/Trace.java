package dev.lamina.bind;

import dev.lamina.Origin;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.view.Visible;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A place in a configuration, from which a generated mirror gets its origins. It converts no values
 * but defaults and map keys.
 */
public final class Trace {
  private final Codec<?> codec;
  private final Merged value;

  Trace(Codec<?> codec, Merged value) {
    this.codec = codec.unwrapped();
    this.value = value;
  }

  /**
   * Where the value here came from.
   *
   * @throws ConfigException if it is missing
   */
  public Origin origin() {
    return Codec.view(value, true).origin();
  }

  /** A key of the section here. */
  public Trace key(Property<?> property) {
    return new Trace(property.type.codec, SectionValues.orDefault(value.get(property.key)));
  }

  /** The mirror of this value, if it is set. */
  public <R> Optional<R> optional(Function<Trace, R> mirror) {
    return value.isSet() ? Optional.of(mirror.apply(this)) : Optional.empty();
  }

  /** The mirrors of the items here. */
  public <R> List<R> list(Function<Trace, R> mirror) {
    return value.items().stream().map(item -> mirror.apply(inside(item))).toList();
  }

  /** The mirrors of the entries here, under the same keys as the getter has. */
  @SuppressWarnings("unchecked") // Generated code asks for the getter's own key type.
  public <K, R> Map<K, R> map(Function<Trace, R> mirror) {
    Map<K, R> mirrors = new LinkedHashMap<>();
    Findings findings = new Findings(false);
    for (Merged entry : Visible.entries(value).values()) {
      mirrors.put(
          ((MapCodec<K, ?>) codec).readKey(value, entry, findings), mirror.apply(inside(entry)));
    }
    if (findings.size() > 0) {
      throw Diagnostics.failure(value, findings.found());
    }
    return Collections.unmodifiableMap(mirrors);
  }

  /**
   * Whether the sealed type here is this subtype.
   *
   * @throws ConfigException if no subtype is chosen
   */
  public boolean is(SectionType<?> subtype) {
    SectionType<?> chosen = ((SealedCodec<?>) codec).chosen(value);
    if (chosen == null) {
      throw Diagnostics.failure(
          value,
          value.isSet()
              ? ValueMessages.invalid(value, codec.expected())
              : ValueMessages.missing(value, codec.expected()));
    }
    return chosen.javaType == subtype.javaType;
  }

  /** Where the {@code type} key here came from. */
  public Origin typeOrigin() {
    return Codec.view(value.typeKey(), true).origin();
  }

  private Trace inside(Merged child) {
    return new Trace(Objects.requireNonNull(codec.element()).codec, child);
  }
}

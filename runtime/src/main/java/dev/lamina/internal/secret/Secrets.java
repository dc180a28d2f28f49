package dev.lamina.internal.secret;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Expander;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says which values must not be shown, and keeps them out of the app's own words. */
public final class Secrets {
  private Secrets() {}

  /**
   * Whether a value must not be shown: by its type, by how code supplied it, or by what its
   * placeholders name.
   */
  public static boolean covers(Merged value) {
    if (isWrittenAsOne(value)) {
      return true;
    }
    if (!(value.winner() instanceof ScalarNode scalar)) {
      return false;
    }
    if (scalar.input().kind() == Input.Kind.DEFAULT && scalar.object() != null) {
      return repeatsASecret(value, scalar);
    }
    return goInto(value);
  }

  /** Whether placeholders bring a secret into a value, or would if they could be resolved. */
  public static boolean goInto(Merged value) {
    Expander placeholders = value.resolution().settings().placeholders();
    if (placeholders == null || !placeholders.appliesTo(value)) {
      return false;
    }
    Predicate<String> secretName = name -> isSecretName(name, value);
    try {
      Expander.Expanded expanded = placeholders.expand(value);
      return expanded.variables().stream().anyMatch(secretName)
          || expanded.values().stream()
              .anyMatch(
                  used ->
                      isWrittenAsOne(used)
                          || suspects(used)
                          || hasSecretFallback(used, secretName));
    } catch (ConfigException unresolved) {
      return hasSecretFallback(value, secretName);
    }
  }

  /** Whether what a placeholder names is secret: by its looks, or since it feeds a secret. */
  public static boolean isSecretName(String name, Merged about) {
    return SecretNames.looksSecret(name) || SecretIndex.of(about).feedsASecret(name);
  }

  private static boolean hasSecretFallback(Merged value, Predicate<String> secretName) {
    return value.winner() instanceof ScalarNode scalar
        && PlaceholderSyntax.allIn(scalar.text()).stream()
            .anyMatch(
                placeholder -> placeholder.hasFallback() && secretName.test(placeholder.name()));
  }

  /**
   * Whether messages must leave a value out: it is secret, or looks so and no schema speaks for it.
   */
  public static boolean hides(Merged value) {
    return covers(value) || suspects(value);
  }

  /** Whether a value is a secret itself, rather than built from one. */
  static boolean isWrittenAsOne(Merged value) {
    return isDeclared(value)
        || (value.winner() instanceof ScalarNode scalar
            && (scalar.type() == ScalarNode.Type.SECRET || SecretIndex.of(value).holds(scalar)));
  }

  /**
   * A default method can read any key of its section, so its result is searched for their secrets.
   */
  private static boolean repeatsASecret(Merged value, ScalarNode result) {
    Merged section = value;
    for (Merged at = value; at != null && holdsADefault(at); at = at.parent()) {
      section = Objects.requireNonNull(at.parent());
    }
    return !(result.object() instanceof Number || result.object() instanceof Boolean)
        && Stream.concat(revealed(section).stream(), defaultSecrets(section))
            .anyMatch(secret -> !secret.isEmpty() && result.text().contains(secret));
  }

  /** The texts of the secrets that a section has by default, in it and in the sections within. */
  private static Stream<String> defaultSecrets(Merged value) {
    if (value.shape().isSecret()) {
      return SectionValues.orDefault(value).winner() instanceof ScalarNode scalar
          ? Stream.of(scalar.text())
          : Stream.empty();
    }
    return value.shape().holdsSecret() && (value.isSet() || SectionValues.bindsWhenAbsent(value))
        ? SectionValues.members(value).stream().flatMap(Secrets::defaultSecrets)
        : Stream.empty();
  }

  private static boolean holdsADefault(Merged value) {
    return value.winner() != null && value.written().get(0).input().kind() == Input.Kind.DEFAULT;
  }

  /**
   * Whether {@link #covers} holds for a value that its type does not mark, here or anywhere inside.
   */
  public static boolean hideIn(Merged value) {
    if (isDeclared(value)) {
      return false;
    }
    return covers(value)
        || value.entries().values().stream().anyMatch(Secrets::hideIn)
        || value.items().stream().anyMatch(Secrets::hideIn);
  }

  /** Whether a key on the way to a value looks secret, where no schema speaks for it. */
  public static boolean suspects(Merged value) {
    for (Merged at = value; at != null && at.shape().kind() == Shape.Kind.ANY; at = at.parent()) {
      if (SecretNames.looksSecret(at.key())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the schema makes a value secret. A value that does not fit a shape with secrets in it
   * may be one, misplaced.
   */
  public static boolean isDeclared(Merged value) {
    for (Merged at = value; at != null; at = at.parent()) {
      if (at.shape().isSecret()
          || (!value.isTypeKey() && misfits(at) && at.shape().holdsSecret())) {
        return true;
      }
    }
    return false;
  }

  static boolean misfits(Merged value) {
    Node top = value.winner();
    if (value.shape().kind() == Shape.Kind.LIST) {
      return top instanceof ScalarNode || top instanceof MapNode;
    }
    return top instanceof ScalarNode
        || top instanceof ListNode
        || (value.shape().choice() != null && top != null && value.section() == null);
  }

  /** A diagnostic that knows which secrets its snippets could show. */
  public static Diagnostic mask(Diagnostic diagnostic, Merged about) {
    return SecretIndex.of(about).mask(diagnostic);
  }

  /** Text from the app's own code, such as an exception's message, without any secret in it. */
  public static String scrub(String text, Merged about) {
    NavigableSet<String> revealed = revealed(about);
    NavigableSet<String> written = SecretIndex.of(about).texts();
    StringBuilder scrubbed = new StringBuilder();
    int hiddenTo = -1;
    for (int i = 0; i < text.length(); i++) {
      int length = Math.max(longestAt(text, i, written), longestAt(text, i, revealed));
      if (length > 0) {
        scrubbed.append(i > hiddenTo ? SecretNames.MASK : "");
        hiddenTo = Math.max(hiddenTo, i + length);
      } else if (i >= hiddenTo) {
        scrubbed.append(text.charAt(i));
      }
    }
    return Credentials.mask(scrubbed.toString());
  }

  /** The length of the longest secret at an offset, at a cost that many secrets hardly raise. */
  private static int longestAt(String text, int offset, NavigableSet<String> secrets) {
    int longest = 0;
    for (int end = offset + 1; end <= text.length(); end++) {
      String start = text.substring(offset, end);
      String next = secrets.ceiling(start);
      if (next == null || !next.startsWith(start)) {
        break;
      }
      if (text.startsWith(next, offset)) {
        longest = next.length();
        end = offset + longest;
      }
    }
    return longest;
  }

  /**
   * Secrets as getters see them, which placeholders may have brought in from outside the layers.
   */
  private static NavigableSet<String> revealed(Merged value) {
    NavigableSet<String> known = new TreeSet<>();
    revealed(value, known);
    return known;
  }

  private static void revealed(Merged value, Set<String> known) {
    if (value.winner() instanceof ScalarNode) {
      try {
        known.addAll(covers(value) ? List.of(value.text().strip()) : List.of());
        known.addAll(Credentials.in(value.text()));
      } catch (ConfigException unresolved) {
        // No getter has seen it either.
      }
    }
    value.entries().values().forEach(child -> revealed(child, known));
    value.items().forEach(child -> revealed(child, known));
  }

  /** A copy of a node that was worked out from a secret, with each scalar marked as one. */
  public static Node mark(Node node) {
    return node.mapScalars(scalar -> scalar.as(scalar.text(), ScalarNode.Type.SECRET));
  }
}

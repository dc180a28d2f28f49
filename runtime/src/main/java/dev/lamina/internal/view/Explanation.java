package dev.lamina.internal.view;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Removal;
import dev.lamina.internal.merge.Rule;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.schema.Policy;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Says for each value what it is, where it came from, what it overrode and what decided that.
 *
 * <pre>
 * server.port = 9090
 *   from app.yaml:3:9
 *   overrides 8080 from defaults.yaml:4:9
 *   because a later value wins
 * </pre>
 */
public final class Explanation {
  private final StringJoiner lines = new StringJoiner("\n");

  /** A listing of everything gives tags, but not the annotations that every line would repeat. */
  private final boolean isListing;

  private Explanation(boolean isListing) {
    this.isListing = isListing;
  }

  public static String of(Merged value) {
    Explanation explanation = new Explanation(value.isTop());
    explanation.explain(value);
    return explanation.lines.toString();
  }

  private void explain(Merged written) {
    Merged value = SectionValues.orDefault(written);
    Node top = value.winner();
    boolean opens =
        top instanceof MapNode
            || top instanceof ListNode
            || (!value.isSet() && SectionValues.bindsWhenAbsent(value));
    if (!opens || Visible.isMasked(value, true)) {
      line(name(value) + (value.isSet() ? " = " + shown(value) : " is not set"));
      history(value, written, true);
      return;
    }
    List<Merged> inside = top instanceof ListNode ? value.items() : SectionValues.members(value);
    boolean ordinary =
        !(top instanceof ListNode)
            && (value.rule() == Rule.FIRST || value.rule() == Rule.MAPS_MERGE)
            && written.discardsNothing();
    if (inside.isEmpty() || (!ordinary && value.parent() != null)) {
      line(
          name(value)
              + (value.isSet()
                  ? " is "
                      + (inside.isEmpty() && top instanceof MapNode
                          ? "an empty map"
                          : ValueMessages.asWritten(value))
                  : " is not set"));
      history(value, written, false);
    }
    inside.forEach(this::explain);
  }

  private void history(Merged value, Merged written, boolean leaf) {
    if (written.winner() instanceof NullNode unset) {
      line("  unset by the null at " + unset.source());
    }
    if (!value.parts().isEmpty()) {
      value
          .parts()
          .forEach(
              part -> line("  combines " + brief(value, part) + " from " + History.source(part)));
    } else if (value.isSet()) {
      History.asWritten(value.contributors()).forEach(node -> line("  from " + node.source()));
    }
    for (Merged list : value.parts().isEmpty() ? List.of(value) : value.parts()) {
      for (Removal removal : list.removals()) {
        removal
            .removed()
            .forEach(
                item ->
                    line(
                        "  removes "
                            + brief(value, Removal.nameOf(list, item))
                            + " from "
                            + History.source(item)
                            + " by the !remove at "
                            + History.source(removal.item())));
      }
    }
    Interpretation meaning = leaf && value.isSet() ? value.interpretation() : null;
    boolean tagged =
        meaning != null && Objects.requireNonNull(value.winner()).tags().interpretation() != null;
    if (meaning != null && (tagged || !isListing)) {
      line(
          "  read as "
              + KeyNames.kebab(meaning.name())
              + ", by "
              + (tagged ? "its tag" : "@Interpret"));
    }
    List<Merged> overridden = History.overridden(written);
    for (int i = overridden.size() - 1 - value.parts().size(); i >= 0; i--) {
      line(
          "  overrides "
              + brief(value, overridden.get(i))
              + " from "
              + History.source(overridden.get(i)));
    }
    String reason = reason(written, leaf && !overridden.isEmpty());
    if (reason != null) {
      line("  because " + reason);
    }
  }

  /**
   * The rule that decided here or, for a value that had no rival left, at the parent that was
   * replaced.
   */
  private static @Nullable String reason(Merged value, boolean hadRivals) {
    if (value.rule() != Rule.FIRST) {
      Policy policy = value.shape().policy();
      return value.rule().reason()
          + (value.winner() instanceof ListNode && policy.unique() ? ", without repeats" : "")
          + (value.winner() instanceof ListNode && policy.by() != null
              ? ", merging items by " + policy.by()
              : "");
    }
    for (Merged at = value.parent(); hadRivals && at != null; at = at.parent()) {
      if (!at.discardsNothing()) {
        return name(at) + " was replaced" + (at.rule().discards() ? ": " + at.rule().reason() : "");
      }
    }
    return null;
  }

  private static String shown(Merged value) {
    if (Secrets.suspects(value)) {
      return SecretNames.MASK;
    }
    try {
      return Visible.isMasked(value, true) ? SecretNames.MASK : JsonOutput.of(value, true);
    } catch (ConfigException e) {
      return "<" + e.diagnostics().get(0).message() + ">";
    }
  }

  private static String brief(Merged winner, Merged lower) {
    return Secrets.covers(winner) ? "a secret" : ValueMessages.asWritten(lower);
  }

  private static String name(Merged value) {
    return value.parent() == null ? "the configuration" : Credentials.maskInPath(value.path());
  }

  private void line(String text) {
    lines.add(Escapes.visible(text));
  }
}

package dev.lamina.internal.view;

import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.Map;

/** Writes a merged value as one line of JSON. */
public final class JsonOutput {
  private final StringBuilder out = new StringBuilder();
  private final boolean masked;
  private final boolean wary;

  private JsonOutput(boolean masked, boolean wary) {
    this.masked = masked;
    this.wary = wary;
  }

  public static String of(Merged value, boolean masked) {
    return new JsonOutput(masked, false).write(value).toString();
  }

  /** Also masks the values whose keys only look secret. */
  public static String forLogs(Merged value) {
    return new JsonOutput(true, true).write(value).toString();
  }

  private StringBuilder write(Merged value) {
    Node top = Visible.winner(value);
    if (wary && value.isSet() && Secrets.suspects(value)) {
      out.append(Escapes.json(SecretNames.MASK));
    } else if (top instanceof ScalarNode || Visible.isMasked(value, masked)) {
      out.append(Literal.of(value, masked).json());
    } else if (top instanceof MapNode) {
      String separator = "";
      out.append('{');
      for (Map.Entry<String, Merged> entry : Visible.entries(value).entrySet()) {
        String key = masked ? Credentials.maskInPath(entry.getKey()) : entry.getKey();
        out.append(separator).append(Escapes.json(key)).append(':');
        write(entry.getValue());
        separator = ",";
      }
      out.append('}');
    } else if (top instanceof ListNode) {
      String separator = "";
      out.append('[');
      for (Merged item : value.items()) {
        out.append(separator);
        write(item);
        separator = ",";
      }
      out.append(']');
    } else {
      out.append("null");
    }
    return out;
  }
}

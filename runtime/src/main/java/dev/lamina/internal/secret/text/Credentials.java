package dev.lamina.internal.secret.text;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the secret parts of a URL or connection string, whatever key it stands under. */
public final class Credentials {
  /** What follows a colon and is a port, so that the colon starts no password. */
  private static final String PORT = "(?:[0-9]*+|\\$\\{[^}]*+})(?:[/?#,;\\s\"']|$)";

  /** A password that nobody escaped may hold any character, @ too. */
  private static final String PASSWORD =
      "([^@\\r\\n]{1,1000}+(?:@[^@?\\s\"',]{0,1000}+(?=@)){0,20}+)@";

  private static final List<Pattern> USER_AND_PASSWORD =
      List.of(
          Pattern.compile(
              ":(?:\\\\?/){2}[^:/?#\\[\\s\"']{0,200}+\\\\?:(?!" + PORT + ")" + PASSWORD),
          // Outside the web, a port and a path are seldom followed by @, but Base64 looks like
          // them.
          Pattern.compile(
              "(?<!https?|wss?|file)://[^:/?#@\\[\\s\"']{0,200}+:([0-9]*+[/#][^@?;\\s\"']{1,200}+)@(?!sha)"),
          // HOCON joins strings that stand side by side.
          Pattern.compile("://[^:/\\s\"]{0,200}+:\"([^@\"\\s]{1,200}+)\"@"),
          // A token in the place of a user's name.
          Pattern.compile("https?://(?=[\\w-]*?[0-9_])([\\w-]{12,500}+)(?::x-oauth-basic|:)?@"),
          Pattern.compile("jdbc:oracle:\\w++:[^/@\\s]{1,200}+/" + PASSWORD),
          Pattern.compile("\\w:([^@\\s]{1,200}+)@(?:tcp|unix)\\("));

  /** Between semicolons, a value may hold spaces. */
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?:^|[?&;,:/(\\s])([\\w.-]{1,60}+)( *+)= *+(\"[^\"\\r\\n]*+\"|'[^'\\r\\n]*+'|\\{[^}\\r\\n]*+}"
              + "|[^&;,=\\r\\n]++(?=;)|(?:[^&;,\\s]|,(?!\\s))++)");

  private static final Set<String> SECRET_PARAMETERS =
      Set.of("pass", "sig", "signature", "accountkey", "xamzsignature");

  private Credentials() {}

  /** A value's text with those parts masked. */
  public static String mask(String text) {
    return mask(text, find(text, true));
  }

  /**
   * The same for an object's {@code toString}, whose own {@code name=value} parts are no secrets.
   */
  public static String maskInPrinted(String text) {
    return mask(text, find(text, false));
  }

  /** For words that may name a map's key, which can be a URL. */
  public static String maskInPath(String text) {
    return text.contains("://") ? mask(text, inUrls(text)) : text;
  }

  private static String mask(String text, BitSet secret) {
    StringBuilder masked = new StringBuilder();
    int shownFrom = 0;
    for (int i = secret.nextSetBit(0); i >= 0; i = secret.nextSetBit(shownFrom)) {
      masked.append(text, shownFrom, i).append(SecretNames.MASK);
      shownFrom = secret.nextClearBit(i);
    }
    return masked.append(text, shownFrom, text.length()).toString();
  }

  /** The secret parts themselves, to keep them out of other words. */
  public static List<String> in(String text) {
    BitSet secret = find(text, true);
    List<String> parts = new ArrayList<>();
    for (int i = secret.nextSetBit(0); i >= 0; i = secret.nextSetBit(secret.nextClearBit(i))) {
      parts.add(text.substring(i, secret.nextClearBit(i)));
    }
    return parts;
  }

  /** Outside a single value, a {@code name=} at the start or after a comma is a key of its own. */
  static BitSet find(String text, boolean isValue) {
    BitSet secret = inUrls(text);
    Matcher parameter = PARAMETER.matcher(text);
    // A value that is not secret may hold further parameters, so the search goes on within it.
    for (int from = 0;
        text.indexOf('=', from) >= 0 && parameter.find(from);
        from = parameter.start(3)) {
      String name = parameter.group(1);
      boolean isKey =
          !isValue
              && (parameter.start() == 0
                  || (!parameter.group(2).isEmpty() && text.charAt(parameter.start()) != ';')
                  || text.startsWith(", ", parameter.start() - 1)
                  || Character.isWhitespace(text.charAt(parameter.start() - 1)));
      if (!isKey
          && (SecretNames.looksSecret(name) || SECRET_PARAMETERS.contains(KeyNames.loose(name)))) {
        add(text, parameter.start(3), parameter.end(3), secret);
      }
    }
    return secret;
  }

  private static BitSet inUrls(String text) {
    BitSet secret = new BitSet();
    for (Pattern pattern : text.indexOf('@') < 0 ? List.<Pattern>of() : USER_AND_PASSWORD) {
      pattern
          .matcher(text)
          .results()
          .forEach(found -> add(text, found.start(1), found.end(1), secret));
    }
    return secret;
  }

  /** The name in a placeholder is no secret, but its fallback is. */
  private static void add(String text, int start, int end, BitSet secret) {
    PlaceholderSyntax placeholder =
        text.startsWith("${", start) ? PlaceholderSyntax.at(text, start, end) : null;
    if (placeholder != null && text.substring(placeholder.end(), end).matches("[\"']?,?")) {
      secret.set(placeholder.fallbackStart(), placeholder.end() - 1);
    } else {
      secret.set(start, end);
    }
  }
}

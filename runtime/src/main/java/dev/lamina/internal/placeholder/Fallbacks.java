package dev.lamina.internal.placeholder;

import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Input;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Refuses a fallback that other tools would read another way. */
final class Fallbacks {
  /** What is likely to have been meant with its dash: a number, or an option of the JVM. */
  private static final Pattern WANTS_A_DASH =
      Pattern.compile("(?s)(\\.?[0-9]|X[Xms]|D[a-z][\\w.]*=).*");

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile("(^\\s*(!|//)|(^|\\s)#|!(\\w+[,_])?(str|expr)).*");

  /** For each input, whether it writes fallbacks as Spring does. */
  private record Styles(Map<Input, Boolean> bareColon) {}

  private Fallbacks() {}

  /** Call this before the fallback is used. */
  static void check(Placeholder placeholder, Variables variables) {
    PlaceholderSyntax syntax = placeholder.syntax();
    String fallback = syntax.fallback();
    if (syntax.isShellForm()) {
      if (WANTS_A_DASH.matcher(fallback).matches() && hasBareColons(placeholder.value())) {
        throw placeholder.ambiguousDash();
      }
    } else if (fallback.startsWith("?") || fallback.startsWith("=")) {
      throw placeholder.shellOperator();
    } else if (syntax.name().equals("env") && variables.first().containsKey(fallback)) {
      throw placeholder.lookupPrefix();
    }
  }

  /** It goes by the text, since the parts of other profiles tell the file's style too. */
  private static boolean hasBareColons(Merged value) {
    Input file = Objects.requireNonNull(value.winner()).input();
    return value
        .resolution()
        .memo()
        .once(Styles.class, () -> new Styles(new ConcurrentHashMap<>()))
        .bareColon()
        .computeIfAbsent(
            file,
            input ->
                input
                    .source()
                    .text()
                    .lines()
                    .filter(line -> line.contains("${"))
                    .flatMap(
                        line ->
                            PlaceholderSyntax.allIn(
                                COMMENT_OR_LITERAL.matcher(line).replaceFirst(""))
                                .stream())
                    .anyMatch(other -> other.hasFallback() && !other.isShellForm()));
  }
}

package dev.lamina.internal.discovery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Spring's conditions on profiles: names with {@code !}, {@code &}, {@code |} and parentheses. */
final class ProfileExpression {
  private static final Pattern TOKEN = Pattern.compile("[!&|()]|[^!&|()\\s]+");
  private static final int MAX_TOKENS = 500;

  private final Deque<String> tokens;
  private final List<String> active;

  private ProfileExpression(Deque<String> tokens, List<String> active) {
    this.tokens = tokens;
    this.active = active;
  }

  /**
   * Whether a condition holds.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  static boolean holds(String condition, List<String> active) {
    Deque<String> tokens =
        new ArrayDeque<>(TOKEN.matcher(condition).results().map(token -> token.group()).toList());
    require(tokens.size() <= MAX_TOKENS && !condition.contains("${"));
    boolean holds = new ProfileExpression(tokens, active).chain();
    require(tokens.isEmpty());
    return holds;
  }

  private boolean chain() {
    boolean holds = operand();
    String operator = tokens.peek();
    while (("&".equals(operator) || "|".equals(operator)) && operator.equals(tokens.peek())) {
      tokens.remove();
      boolean next = operand();
      holds = operator.equals("&") ? holds && next : holds || next;
    }
    return holds;
  }

  private boolean operand() {
    require(!tokens.isEmpty());
    String token = tokens.remove();
    if (token.equals("!")) {
      return !operand();
    } else if (token.equals("(")) {
      boolean holds = chain();
      require(")".equals(tokens.poll()));
      return holds;
    }
    require(!"&|)".contains(token));
    return active.contains(token);
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("the condition is malformed");
    }
  }
}

package dev.lamina.internal.format.yaml;

import dev.lamina.internal.format.Reading;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.tokens.Token;

/** The parser's events, with their places as char offsets and their faults as diagnostics. */
final class Events {
  private final Reading reading;
  private final Offsets offsets;
  private final Tokens tokens;
  private final ParserImpl parser;

  Events(Reading reading) {
    this.reading = reading;
    this.offsets = new Offsets(reading.text());
    this.tokens = new Tokens(reading.text(), StandIns.legalize(reading, offsets));
    this.parser = new ParserImpl(tokens.settings(), tokens);
  }

  Event next() {
    try {
      return parser.next();
    } catch (RuntimeException e) {
      // Not only its own exceptions: an escape such as \UFFFFFFFF ends in NumberFormatException.
      throw reading.fail(SyntaxMessages.explain(reading, e, offsets, tokens.position()));
    }
  }

  /** Where an event starts, its tag and anchor included. */
  int start(Event event) {
    return offsets.of(event.getStartMark());
  }

  int end(Event event) {
    return offsets.of(event.getEndMark());
  }

  static boolean spansLines(Event event) {
    return event.getStartMark().orElseThrow().getLine()
        < event.getEndMark().orElseThrow().getLine();
  }

  /** Where the latest event's scalar starts, after its tag and anchor. */
  int scalarStart(ScalarEvent event, int end) {
    boolean unwritten = event.isPlain() && event.getValue().isEmpty();
    return unwritten ? end : offsets.of(tokens.lastTaken().getStartMark());
  }

  /** Where a scalar ends. The parser counts the blank lines after a block scalar as part of it. */
  int scalarEnd(ScalarEvent event) {
    int end = end(event);
    if (event.isLiteral() || event.isFolded()) {
      while (reading.text().charAt(end - 1) <= ' ') {
        end--;
      }
    }
    return end;
  }

  /** Where the latest event's map or list starts, after its tag and anchor. */
  int collectionStart() {
    Token opening = tokens.peekToken();
    return offsets.of(opening.getStartMark());
  }

  /** Where the latest tag starts, at its {@code !}. */
  int tagStart() {
    return offsets.of(tokens.lastTag().getStartMark());
  }

  int tagEnd() {
    return offsets.of(tokens.lastTag().getEndMark());
  }
}

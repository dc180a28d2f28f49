package dev.lamina.internal.format.yaml;

import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.StreamStartToken;
import org.snakeyaml.engine.v2.tokens.TagToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * The scanner, remembering what the parser took from it. An event spans its anchor, tag and value
 * together, and only the tokens tell them apart.
 */
final class Tokens implements Scanner {
  private static final int LARGE_TEXT = 1 << 18;

  private final LoadSettings settings;
  private final StreamReader stream;
  private final ScannerImpl scanner;
  private Token lastTaken;
  private Token lastTag;

  /**
   * The parser asks about each token many times, and the scanner would redo its checks for each.
   */
  private @Nullable Token upcoming;

  /** The content is the text as the scanner is to see it. */
  Tokens(String text, Reader content) {
    settings =
        LoadSettings.builder()
            .setBufferSize(bufferSize(text))
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    stream = new StreamReader(settings, content);
    scanner = new ScannerImpl(settings, stream);
    lastTaken = new StreamStartToken(stream.getMark(), stream.getMark());
    lastTag = lastTaken;
  }

  /**
   * The scanner looks ahead as far as a line's end and copies what it has at each refill, so a
   * buffer much shorter than a line takes quadratic time. It costs memory too, so a large text gets
   * one that its longest line refills a few times.
   */
  private static int bufferSize(String text) {
    if (text.length() <= LARGE_TEXT) {
      return text.length() + 2;
    }
    int longest = 0;
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      longest = Math.max(longest, end - start);
      start = end + 1;
    }
    return Math.max(LARGE_TEXT, longest / 4);
  }

  LoadSettings settings() {
    return settings;
  }

  /** How far the scanner has read, in code points. */
  int position() {
    return stream.getIndex();
  }

  Token lastTaken() {
    return lastTaken;
  }

  Token lastTag() {
    return lastTag;
  }

  @Override
  public Token next() {
    Token token = scanner.next();
    upcoming = null;
    lastTaken = token;
    if (token instanceof TagToken) {
      lastTag = token;
    }
    return token;
  }

  @Override
  public boolean hasNext() {
    return scanner.hasNext();
  }

  @Override
  public boolean checkToken(Token.ID choice) {
    return peekToken().getTokenId() == choice;
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    Token.ID id = peekToken().getTokenId();
    for (Token.ID choice : choices) {
      if (id == choice) {
        return true;
      }
    }
    return choices.length == 0;
  }

  @Override
  public Token peekToken() {
    if (upcoming == null) {
      upcoming = scanner.peekToken();
    }
    return upcoming;
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }
}

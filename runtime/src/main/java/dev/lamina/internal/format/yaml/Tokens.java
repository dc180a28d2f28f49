package dev.lamina.internal.format.yaml;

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

  Tokens(String text) {
    settings =
        LoadSettings.builder()
            .setBufferSize(bufferSize(text))
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    stream = new StreamReader(settings, text);
    scanner = new ScannerImpl(settings, stream);
    lastTaken = new StreamStartToken(stream.getMark(), stream.getMark());
    lastTag = lastTaken;
  }

  /**
   * The scanner looks ahead as far as a line's end and copies what it has at each refill, so a
   * buffer much shorter than a line takes quadratic time. It costs six bytes a char, so a large
   * text gets no more than its longest line needs.
   */
  private static int bufferSize(String text) {
    if (text.length() <= LARGE_TEXT) {
      return text.length() + 2;
    }
    int longest = LARGE_TEXT;
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      longest = Math.max(longest, end - start);
      start = end + 1;
    }
    return longest + 2;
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
    return scanner.checkToken(choice);
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    return scanner.checkToken(choices);
  }

  @Override
  public Token peekToken() {
    return scanner.peekToken();
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }
}

package dev.lamina.internal.reload;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Stands for a file's bytes. */
record Digest(long length, String hash) {
  static Digest of(byte[] bytes) {
    return new Digest(bytes.length, HexFormat.of().formatHex(sha256().digest(bytes)));
  }

  static Digest of(InputStream in) throws IOException {
    MessageDigest digest = sha256();
    long length = new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
    return new Digest(length, HexFormat.of().formatHex(digest.digest()));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}

package dev.lamina.internal.reload;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Stands for a file's bytes. */
record Digest(long length, String hash) implements Stamp.Sight {

  static Digest of(InputStream in) throws IOException {
    MessageDigest digest = sha256();
    long length = new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
    return new Digest(length, HexFormat.of().formatHex(digest.digest()));
  }

  /** The same stream, which on being closed tells if its bytes were not those of this digest. */
  InputStream checking(InputStream bytes, Runnable onMismatch) {
    return new DigestInputStream(bytes, sha256()) {
      @Override
      public void close() throws IOException {
        try (bytes) {
          transferTo(OutputStream.nullOutputStream());
        }
        if (!hash.equals(HexFormat.of().formatHex(digest.digest()))) {
          onMismatch.run();
        }
      }
    };
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}

package dev.lamina.etcd;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import io.grpc.Status;
import java.time.Duration;
import java.util.concurrent.RejectedExecutionException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** What this module reports. No message holds a value or a credential. */
final class EtcdMessages {
  private static final int DEEPEST_CAUSE = 16;

  private EtcdMessages() {}

  static String notPositive(Duration timeout) {
    return "the timeout must be positive, not " + timeout;
  }

  /** The fault is why the client has no connection, if that is known. */
  static Diagnostic silent(Prefix prefix, Duration timeout, @Nullable Throwable fault) {
    long millis = timeout.toMillis();
    String reason =
        "no answer within " + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms");
    return fault != null
        ? withAdvice(cannotRead(prefix, reason + ": " + causeOf(fault)), fault)
        : cannotRead(prefix, reason)
            .withDetail(
                "etcd may be out of reach, overloaded, or without a majority of its members");
  }

  static Diagnostic failed(Prefix prefix, Throwable thrown) {
    return withAdvice(cannotRead(prefix, causeOf(thrown)), thrown);
  }

  static Diagnostic wentBack(Prefix prefix, long seen) {
    return cannotRead(prefix, "etcd has gone back to before revision " + seen)
        .withDetail("it may have been restored from a backup, or replaced")
        .withDetail("restart the app to take what etcd holds now");
  }

  private static Diagnostic cannotRead(Prefix prefix, String reason) {
    return Diagnostic.error(
        "source-failed",
        "cannot read " + prefix.shownAs() + ": " + reason,
        new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, prefix.shownAs()));
  }

  private static Diagnostic withAdvice(Diagnostic error, Throwable thrown) {
    String cause = causeOf(thrown);
    Status.Code code = Status.fromThrowable(thrown).getCode();
    if (code == Status.Code.PERMISSION_DENIED) {
      return error.withDetail("the client's user needs a role that may read the whole prefix");
    } else if (cause.contains("user name is empty") || cause.contains("authentication failed")) {
      return error.withDetail("check the user and password of the app's Client");
    } else if (cause.startsWith("TLS")) {
      return error.withDetail("check the sslContext of the app's Client, and etcd's certificate");
    } else if (cause.contains("closed for unknown reason") || cause.contains("Connection reset")) {
      return error.withDetail("if etcd expects TLS, the app's Client needs an sslContext");
    } else if (code == Status.Code.RESOURCE_EXHAUSTED && cause.contains("maximum size")) {
      return error.withDetail("one value is larger than the Client's maxInboundMessageSize");
    }
    return error;
  }

  /** jetcd and gRPC wrap a fault several times, and the innermost says the most. */
  private static String causeOf(Throwable thrown) {
    String cause = thrown.getClass().getSimpleName();
    boolean tls = false;
    Throwable inner = thrown;
    for (int depth = 0; inner != null && depth < DEEPEST_CAUSE; depth++) {
      if (inner instanceof RejectedExecutionException) {
        return "the client is closed";
      }
      tls |= inner instanceof SSLException;
      String message = inner.getMessage();
      if (message != null && !message.isBlank()) {
        cause = message.strip().lines().findFirst().orElse(cause);
      }
      inner = inner.getCause();
    }
    // Netty appends the bytes that it got, in hex.
    return (tls ? "TLS failed: " : "") + cause.replaceFirst("(?<=TLS record): .*", "");
  }
}

package dev.lamina.examples.fleet;

import io.etcd.jetcd.ByteSequence;
import io.etcd.jetcd.Client;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * A throwaway etcd on the loopback. Closing it, or leaving the JVM, ends it and deletes its data.
 */
public final class LocalEtcd implements AutoCloseable {
  private final Thread onExit = new Thread(this::remove);
  private final String endpoint;
  private final Path data;
  private final Process process;
  private final Client operator;

  /** Starts the etcd that is on the PATH. */
  public LocalEtcd() throws IOException {
    String peer;
    try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      endpoint = "http://127.0.0.1:" + one.getLocalPort();
      peer = "http://127.0.0.1:" + other.getLocalPort();
    }
    data = Files.createTempDirectory("lamina-etcd");
    ProcessBuilder etcd =
        new ProcessBuilder(
            "etcd",
            "--data-dir=" + data,
            "--listen-client-urls=" + endpoint,
            "--advertise-client-urls=" + endpoint,
            "--listen-peer-urls=" + peer,
            "--initial-advertise-peer-urls=" + peer,
            "--initial-cluster=default=" + peer);
    etcd.environment().keySet().removeIf(name -> name.startsWith("ETCD_"));
    etcd.environment().put("ETCD_UNSUPPORTED_ARCH", "arm64");
    process =
        etcd.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    Runtime.getRuntime().addShutdownHook(onExit);
    operator = connect();
  }

  /** Whether there is an etcd to start. */
  public static boolean isInstalled() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "etcd")));
  }

  /** A new client, for the caller to close. */
  public Client connect() {
    return Client.builder().endpoints(endpoint).build();
  }

  /** Writes a key, as {@code etcdctl put} would. The first call waits for etcd to come up. */
  public void put(String key, String value) throws IOException, InterruptedException {
    try {
      operator
          .getKVClient()
          .put(
              ByteSequence.from(key, StandardCharsets.UTF_8),
              ByteSequence.from(value, StandardCharsets.UTF_8))
          .get(1, TimeUnit.MINUTES);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException("etcd did not take " + key, e);
    }
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onExit);
    operator.close();
    remove();
  }

  private void remove() {
    process.destroyForcibly().onExit().join();
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

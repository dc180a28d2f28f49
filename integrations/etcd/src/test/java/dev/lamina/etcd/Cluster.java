package dev.lamina.etcd;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.etcd.jetcd.Client;
import io.etcd.jetcd.ClientBuilder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Real etcd processes on free loopback ports. */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final String scheme;
  private final List<String> flags;
  private final List<Integer> ports;
  private final Process[] members;
  private final Thread reaper = new Thread(this::killAll);

  private Cluster(Path folder, int size, String scheme, List<String> flags) throws IOException {
    this.folder = folder;
    this.scheme = scheme;
    this.flags = flags;
    this.ports = freePorts(2 * size);
    this.members = new Process[size];
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  /** Skips the calling test where etcd is not installed. */
  static Cluster start(Path folder, int size, String scheme, String... flags) throws IOException {
    assumeInstalled();
    Cluster cluster = new Cluster(folder, size, scheme, List.of(flags));
    cluster.startAll();
    return cluster;
  }

  static boolean isInstalled() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> new File(folder, "etcd").canExecute());
  }

  static void assumeInstalled() {
    assumeTrue(isInstalled(), "there is no etcd on the PATH; Debian's package is etcd-server");
  }

  private static List<Integer> freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return sockets.stream().map(ServerSocket::getLocalPort).toList();
  }

  int size() {
    return members.length;
  }

  String endpoint(int member) {
    return scheme + "://127.0.0.1:" + ports.get(member);
  }

  private String peer(int member) {
    return "http://127.0.0.1:" + ports.get(size() + member);
  }

  ClientBuilder client() {
    return Client.builder()
        .endpoints(IntStream.range(0, size()).mapToObj(this::endpoint).toArray(String[]::new));
  }

  /** Starts the members that are down, and waits until each listens. */
  void startAll() throws IOException {
    for (int member = 0; member < size(); member++) {
      if (members[member] == null || !members[member].isAlive()) {
        launch(member);
      }
    }
    IntStream.range(0, size()).forEach(member -> Await.until(() -> listens(member)));
  }

  private void launch(int member) throws IOException {
    String all =
        IntStream.range(0, size())
            .mapToObj(other -> "m" + other + "=" + peer(other))
            .collect(Collectors.joining(","));
    List<String> command =
        new ArrayList<>(
            List.of(
                "etcd",
                "--name=m" + member,
                "--data-dir=" + data(member),
                "--listen-client-urls=" + endpoint(member),
                "--advertise-client-urls=" + endpoint(member),
                "--listen-peer-urls=" + peer(member),
                "--initial-advertise-peer-urls=" + peer(member),
                "--initial-cluster=" + all));
    if (size() == 1) {
      // A lone member waits for an election that nobody contests.
      command.addAll(List.of("--heartbeat-interval=20", "--election-timeout=100"));
    }
    command.addAll(flags);
    ProcessBuilder process = new ProcessBuilder(command).redirectErrorStream(true);
    process.environment().keySet().removeIf(name -> name.matches("(?i)ETCD_.*|.*_PROXY"));
    process.environment().put("ETCD_UNSUPPORTED_ARCH", "arm64");
    members[member] = process.redirectOutput(log(member).toFile()).start();
  }

  Path data(int member) {
    return folder.resolve("m" + member);
  }

  private Path log(int member) {
    return folder.resolve("m" + member + ".log");
  }

  private boolean listens(int member) throws IOException {
    if (!members[member].isAlive()) {
      throw new AssertionError("etcd has exited:\n" + Files.readString(log(member)));
    }
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), ports.get(member))) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  /** A figure that a member reports about itself. */
  long metric(int member, String name) throws IOException {
    try (InputStream in = URI.create(endpoint(member) + "/metrics").toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(name + " "))
          .mapToLong(line -> (long) Double.parseDouble(line.substring(name.length())))
          .findFirst()
          .orElseThrow();
    }
  }

  void kill(int member) {
    if (members[member] != null) {
      members[member].destroyForcibly().onExit().join();
    }
  }

  void killAll() {
    IntStream.range(0, size()).forEach(this::kill);
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }
}

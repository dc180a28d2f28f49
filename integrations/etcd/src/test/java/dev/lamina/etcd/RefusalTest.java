package dev.lamina.etcd;

import static dev.lamina.etcd.Keys.bytes;
import static dev.lamina.etcd.Keys.done;
import static dev.lamina.etcd.OnOneMember.PREFIX;
import static dev.lamina.etcd.OnOneMember.follow;
import static dev.lamina.etcd.OnOneMember.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Auth;
import io.etcd.jetcd.Client;
import io.etcd.jetcd.ClientBuilder;
import io.etcd.jetcd.auth.Permission;
import io.grpc.netty.GrpcSslContexts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which etcd can be out of reach has an error that says so. */
class RefusalTest {
  private static final Duration BRIEF = Duration.ofMillis(300);

  @TempDir Path folder;

  @Test
  void anOutageIsAnErrorAtStartUp() throws IOException {
    try (Cluster cluster = Cluster.start(folder, 1, "http")) {
      cluster.killAll();
      assertRefused(cluster.client(), BRIEF, "no answer within 300 ms", "Connection refused");
    }
  }

  @Test
  void requestsDoNotPileUpDuringAnOutage() throws IOException {
    Wire wire = new Wire();
    try (Cluster cluster = Cluster.start(folder, 1, "http");
        Client client = cluster.client().interceptor(wire).build()) {
      cluster.killAll();
      LayerSource source = Etcd.source(client, PREFIX, Duration.ofMillis(20));
      for (int i = 0; i < 5; i++) {
        assertThatThrownBy(() -> load(source)).hasMessageContaining("no answer");
      }
      Await.until(() -> wire.reads.get() > 0);
      assertThat(wire.reads).hasValue(1);
    }
  }

  @Test
  void aClusterThatLostItsHistoryDoesNotUndoTheConfiguration() throws IOException {
    try (Cluster cluster = Cluster.start(folder, 1, "http");
        Client client = cluster.client().build()) {
      Keys keys = new Keys(client, PREFIX);
      keys.put("title", "old");
      keys.put("title", "newer");
      long newest = keys.put("title", "newest");
      try (LiveConfig<Orders> live =
          follow(Etcd.source(client, PREFIX, Await.PATIENCE, Duration.ofMillis(200)))) {
        cluster.killAll();
        Files.move(cluster.data(0), folder.resolve("lost"));
        cluster.startAll();
        keys.put("title", "old");
        Await.until(() -> live.errors().toString().contains("back to before revision " + newest));
        assertThat(live.get().title()).isEqualTo("newest");
      }
    }
  }

  @Test
  void credentialsComeFromTheClient() throws Exception {
    try (Cluster cluster = Cluster.start(folder, 1, "http", "--bcrypt-cost=4");
        Client setup = cluster.client().build()) {
      new Keys(setup, PREFIX).put("title", "t");
      Auth auth = setup.getAuthClient();
      for (String user : List.of("root", "orders", "guest")) {
        done(auth.userAdd(bytes(user), bytes("open-sesame")));
        done(auth.roleAdd(bytes(user)));
        done(auth.userGrantRole(bytes(user), bytes(user)));
      }
      done(
          auth.roleGrantPermission(
              bytes("orders"), bytes(PREFIX), Prefix.of(PREFIX).end(), Permission.Type.READ));
      done(auth.authEnable());

      assertRefused(cluster.client(), Await.PATIENCE, "user name is empty");
      assertRefused(as(cluster, "orders", "wrong-sesame"), Await.PATIENCE, "authentication failed");
      assertRefused(as(cluster, "guest", "open-sesame"), Await.PATIENCE, "permission denied");
      try (Client root = as(cluster, "root", "open-sesame").build();
          Client orders = as(cluster, "orders", "open-sesame").build();
          LiveConfig<Orders> live =
              follow(Etcd.source(orders, PREFIX, Await.PATIENCE, Duration.ofMillis(200)))) {
        new Keys(root, PREFIX).put("low", "1");
        Await.until(() -> live.get().low() == 1);
        done(root.getAuthClient().userRevokeRole(bytes("orders"), bytes("orders")));
        Await.until(() -> live.errors().toString().contains("permission denied"));
        done(root.getAuthClient().userGrantRole(bytes("orders"), bytes("orders")));
        Await.until(() -> live.errors().isEmpty());
      }
    }
  }

  @Test
  void tlsComesFromTheClient() throws Exception {
    Cluster.assumeInstalled();
    Path certificate = folder.resolve("cert.pem");
    Path key = folder.resolve("key.pem");
    selfSign(certificate, key);
    try (Cluster cluster =
            Cluster.start(folder, 1, "https", "--cert-file=" + certificate, "--key-file=" + key);
        Client trusting =
            cluster
                .client()
                .sslContext(GrpcSslContexts.forClient().trustManager(certificate.toFile()).build())
                .build()) {
      new Keys(trusting, PREFIX).put("title", "t");
      assertThat(load(Etcd.source(trusting, PREFIX, Await.PATIENCE)).title()).isEqualTo("t");
      assertRefused(
          cluster.client().sslContext(GrpcSslContexts.forClient().build()),
          BRIEF,
          "TLS failed",
          "certification path");
      assertRefused(cluster.client(), BRIEF, "needs an sslContext");
    }
  }

  private static ClientBuilder as(Cluster cluster, String user, String password) {
    return cluster.client().user(bytes(user)).password(bytes(password));
  }

  /** On a busy machine, a brief time-out can pass before the connection has failed. */
  private static void assertRefused(ClientBuilder builder, Duration timeout, String... words) {
    try (Client client = builder.build()) {
      Await.until(
          () -> {
            try {
              follow(Etcd.source(client, PREFIX, timeout)).close();
              throw new AssertionError("it was not refused");
            } catch (ConfigException e) {
              assertThat(e.getMessage())
                  .contains("error[source-failed]: cannot read etcd:/config/orders/: ")
                  .doesNotContain("sesame");
              if (!Stream.of(words).allMatch(e.getMessage()::contains)) {
                throw e;
              }
              return true;
            }
          });
    }
  }

  private void selfSign(Path certificate, Path key) throws Exception {
    Path store = folder.resolve("store.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", "etcd", "-keyalg", "EC", "-dname", "CN=etcd"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1,dns:localhost", "-storepass", "changeit"));
    command.addAll(List.of("-keystore", store.toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(keytool.waitFor()).as(output).isZero();
    char[] password = "changeit".toCharArray();
    KeyStore made = KeyStore.getInstance(store.toFile(), password);
    writePem(certificate, "CERTIFICATE", made.getCertificate("etcd").getEncoded());
    writePem(key, "PRIVATE KEY", made.getKey("etcd", password).getEncoded());
  }

  private static void writePem(Path file, String kind, byte[] der) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(der);
    Files.writeString(
        file, "-----BEGIN " + kind + "-----\n" + body + "\n-----END " + kind + "-----\n");
  }
}

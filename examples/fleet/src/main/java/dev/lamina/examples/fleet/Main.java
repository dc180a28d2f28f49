package dev.lamina.examples.fleet;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Starts etcd and three instances, makes a good change and a bad one, and cleans up. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (!LocalEtcd.isInstalled()) {
      System.err.println("This example needs etcd on the PATH. Debian's package is etcd-server.");
      System.exit(1);
    }
    run(System.out);
  }

  static void run(PrintStream out) throws IOException, InterruptedException {
    try (LocalEtcd etcd = new LocalEtcd()) {
      etcd.put(Instance.PREFIX + "app.yaml", "workers: 4\ntimeout: 30s\n");
      try (Instance a = new Instance("a", etcd.connect());
          Instance b = new Instance("b", etcd.connect());
          Instance c = new Instance("c", etcd.connect())) {
        List<Instance> fleet = List.of(a, b, c);
        show(fleet, out);
        for (String workers : List.of("16", "plenty")) {
          out.println("\n> put " + Instance.PREFIX + "workers " + workers);
          etcd.put(Instance.PREFIX + "workers", workers);
          show(fleet, out);
        }
      }
    }
  }

  private static void show(List<Instance> fleet, PrintStream out) throws InterruptedException {
    for (Instance instance : fleet) {
      out.println(instance.next());
    }
  }
}

package dev.lamina.internal.format.process;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The variables that Kubernetes sets for each Service: {@code NAME_SERVICE_HOST}, {@code
 * NAME_PORT=tcp://10.0.0.1:80}, {@code NAME_PORT_80_TCP_ADDR} and so on. They are told by their
 * values too, so that one which the app's own manifest sets still counts.
 */
public final class ServiceLinks {
  private static final Pattern ADDRESS =
      Pattern.compile("(tcp|udp|sctp)://(?:([0-9.]+)|\\[([\\p{XDigit}:.]+)]):([0-9]+)");
  private static final Pattern LINK = Pattern.compile("(.+)_PORT(_[0-9]+_(?:TCP|UDP|SCTP))?");

  private ServiceLinks() {}

  /** Whether a value is what Kubernetes puts in {@code NAME_PORT}. */
  public static boolean isAddress(String value) {
    return ADDRESS.matcher(value).matches();
  }

  /** The names of the links among some variables. */
  static Set<String> in(SortedMap<String, String> variables) {
    Set<String> links = new HashSet<>();
    variables.forEach(
        (name, value) -> {
          Matcher link = LINK.matcher(name);
          Matcher address = ADDRESS.matcher(value);
          if (link.matches() && address.matches()) {
            links.addAll(ofPort(link, address, variables));
          }
        });
    return links;
  }

  /** The variables that belong with one port of a Service; none if nothing shows that it is one. */
  private static List<String> ofPort(
      Matcher link, Matcher address, SortedMap<String, String> variables) {
    String service = link.group(1);
    String host = address.group(2) != null ? address.group(2) : address.group(3);
    List<String> names = new ArrayList<>();
    if (link.group(2) != null) {
      Stream.of("", "_PROTO", "_PORT", "_ADDR").forEach(suffix -> names.add(link.group() + suffix));
    }
    if (host.equals(variables.get(service + "_SERVICE_HOST"))) {
      names.add(service + "_SERVICE_HOST");
    }
    if (names.isEmpty()) {
      return names;
    }
    if (address.group().equals(variables.get(service + "_PORT"))) {
      names.add(service + "_PORT");
    }
    // A named port adds its name.
    String ports = service + "_SERVICE_PORT";
    variables
        .subMap(ports, ports + Character.MAX_VALUE)
        .forEach(
            (name, value) -> {
              if (value.equals(address.group(4))) {
                names.add(name);
              }
            });
    return names;
  }
}

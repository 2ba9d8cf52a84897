package io.atelier.launcher;

import static java.util.Objects.requireNonNull;

import io.atelier.launcher.demo.Demo;
import io.atelier.launcher.process.LaunchFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The command. The system property {@code atelier.home} says where the packaged services are. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) throws IOException {
    List<String> words = List.of(arguments);
    if (words.contains("--help") || words.contains("-h")) {
      try (InputStream usage = Launcher.class.getResourceAsStream("/usage.txt")) {
        requireNonNull(usage).transferTo(System.out);
      }
      return;
    }
    try {
      run(Options.parse(words), settings(System.getenv()));
    } catch (LaunchFailure e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** A variable that is set to nothing counts as not set. */
  static Map<String, String> settings(Map<String, String> environment) {
    return environment.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().startsWith("ATELIER_")
                    || entry.getKey().startsWith(GatewayTls.PREFIX))
        .filter(entry -> !entry.getValue().isBlank())
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static void run(Options options, Map<String, String> settings) {
    Path home = Path.of(System.getProperty("atelier.home", "."));
    LocalStack stack = new LocalStack(options, home, settings, System.out::println);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack), "stop"));
    try {
      stack.start();
      announce(
          stack,
          settings,
          options.demo() ? Optional.of(prepareDemo(stack, settings)) : Optional.empty());
      new Supervisor(stack.children(), stack::launch, System.out::println)
          .runUntil(stack::isClosing);
    } catch (RuntimeException e) {
      // A start that is cut short by Ctrl-C has not failed.
      if (!stack.isClosing()) {
        throw e;
      }
    }
  }

  /** Under a public URL with a path, the gateway serves everything beneath that path. */
  private static Demo prepareDemo(LocalStack stack, Map<String, String> settings) {
    System.out.println("Preparing the demo");
    String path = URI.create(settings.getOrDefault("ATELIER_PUBLIC_URL", "")).getRawPath();
    return Demo.prepare(URI.create(stack.urls().get(0) + path.replaceFirst("/$", "")));
  }

  private static void announce(
      LocalStack stack, Map<String, String> settings, Optional<Demo> demo) {
    List<URI> urls = stack.urls();
    System.out.println("Atelier is ready at " + urls.get(0));
    urls.stream().skip(1).forEach(url -> System.out.println("  Also at  " + url));
    if (settings.containsKey("ATELIER_PUBLIC_URL")) {
      System.out.println("  Public   " + settings.get("ATELIER_PUBLIC_URL"));
    }
    if (!settings.containsKey("ATELIER_ADMIN_PASSWORD")) {
      System.out.printf(
          "  Admin    %s, with the password in %s%n",
          settings.getOrDefault("ATELIER_ADMIN_EMAIL", Topology.DEFAULT_ADMIN_EMAIL),
          stack.adminPasswordFile());
    }
    System.out.println("  Logs     " + stack.logs());
    demo.ifPresent(
        links -> {
          System.out.println("The demo workshop is live. Open each link in a browser of its own.");
          System.out.println("  Teach    " + links.instructorLink());
          System.out.println("  Attend   " + links.guestLink());
        });
    System.out.println("Press Ctrl-C to stop.");
  }

  private static void stop(LocalStack stack) {
    System.out.println("Stopping");
    stack.close();
  }
}

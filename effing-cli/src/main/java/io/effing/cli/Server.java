package io.effing.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The main class of a jar that holds a project's functions together with the command. */
public final class Server {
  private Server() {}

  /**
   * With no command, serves the jar's functions, with the render server if {@code FFS_API_KEY} is
   * set. Otherwise it is {@link Main}, but looks for no project and no {@code .env}.
   */
  public static void main(String[] args) {
    List<String> all = new ArrayList<>(List.of(args));
    String first = all.stream().filter(arg -> !arg.equals("--debug")).findFirst().orElse("-");
    if (first.startsWith("-") && !first.equals("--version")) {
      boolean renders =
          !System.getenv().getOrDefault("FFS_API_KEY", "").isBlank() && !all.contains("--ffs");
      all.addAll(0, renders ? List.of("serve", "--ffs") : List.of("serve"));
    }
    Main.run(all.toArray(String[]::new), Optional.empty());
  }
}

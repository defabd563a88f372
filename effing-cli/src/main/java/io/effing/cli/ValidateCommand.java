package io.effing.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import io.effing.cli.internal.console.Compositions;
import io.effing.cli.internal.console.Failures;
import io.effing.effie.Effie;
import io.effing.effie.EffieIssue;
import io.effing.effie.EffieOption;
import io.effing.effie.InvalidEffieException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code effing validate}. */
@Command(
    name = "validate",
    description =
        "Lists the errors and warnings of a composition, with line and column. Errors make it exit with 1.")
final class ValidateCommand extends Subcommand {
  private static final Pattern PLACED = Pattern.compile("(?: at )?line (\\d+)(?:, column (\\d+))?");

  @Parameters(
      paramLabel = "FILE|URL",
      description = "The composition's JSON, or - for standard input.")
  String file = "";

  @Option(names = "--allow-local-files", description = "Let the composition use file: URLs.")
  boolean allowFiles;

  @Option(names = "--portable", description = "Also refuse what TypeScript Effing does not know.")
  boolean portable;

  @Override
  public Integer call() throws IOException {
    byte[] json = Compositions.bytes(file);
    file = Compositions.shown(file);
    try {
      Effie effie =
          allowFiles ? Effie.parse(json, EffieOption.ALLOW_LOCAL_FILES) : Effie.parse(json);
      print(json, "warning", effie.warnings());
      if (portable && !effie.additions().isEmpty()) {
        print(json, "error", effie.additions());
        return 1;
      }
      out()
          .printf(
              Locale.ROOT,
              "%s: valid, %dx%d, %s s%n",
              file,
              effie.width(),
              effie.height(),
              effie.duration());
      return 0;
    } catch (InvalidEffieException e) {
      print(json, "error", e.issues());
      return 1;
    }
  }

  private void print(byte[] json, String level, List<EffieIssue> issues) {
    Map<String, JsonLocation> places = places(json, issues);
    record Finding(int line, int column, EffieIssue issue) {}
    List<Finding> findings = new ArrayList<>();
    for (EffieIssue issue : issues) {
      Matcher own = PLACED.matcher(issue.message());
      if (issue.pointer().isEmpty() && own.find()) {
        findings.add(
            new Finding(
                Integer.parseInt(own.group(1)),
                Integer.parseInt(Objects.toString(own.group(2), "1")),
                issue));
      } else {
        // What is missing is reported at the nearest thing that is there.
        Optional<JsonLocation> at =
            lineage(issue).map(places::get).filter(Objects::nonNull).findFirst();
        findings.add(
            new Finding(
                at.map(JsonLocation::getLineNr).orElse(1),
                at.map(JsonLocation::getColumnNr).orElse(1),
                issue));
      }
    }
    findings.sort(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column));
    findings.forEach(
        each ->
            out()
                .println(
                    file
                        + ":"
                        + each.line()
                        + ":"
                        + each.column()
                        + ": "
                        + level
                        + ": "
                        + Failures.forCommand(each.issue().toString())));
  }

  /** The issue's pointer, and then those of all that it is inside. */
  private static Stream<String> lineage(EffieIssue issue) {
    return Stream.iterate(JsonPointer.compile(issue.pointer()), Objects::nonNull, JsonPointer::head)
        .map(JsonPointer::toString);
  }

  private static Map<String, JsonLocation> places(byte[] json, List<EffieIssue> issues) {
    Set<String> wanted =
        issues.stream().flatMap(ValidateCommand::lineage).collect(Collectors.toSet());
    Map<String, JsonLocation> places = new HashMap<>();
    // Given UTF-8, Jackson would count columns in bytes.
    boolean isWide =
        json.length > 3 && (json[0] == 0 || json[1] == 0 || json[2] == 0 || json[3] == 0);
    JsonFactory factory = new JsonFactory();
    try (JsonParser in =
        isWide
            ? factory.createParser(json)
            : factory.createParser(
                new String(json, StandardCharsets.UTF_8).replaceFirst("^\ufeff", ""))) {
      for (JsonToken token = in.nextToken();
          token != null && in.getParsingContext().getNestingDepth() < 40;
          token = in.nextToken()) {
        String pointer = in.getParsingContext().pathAsPointer().toString();
        if (token != JsonToken.FIELD_NAME && wanted.contains(pointer)) {
          places.putIfAbsent(pointer, in.currentTokenLocation());
        }
      }
    } catch (IOException e) {
      // Then the issue is that it is not JSON, and says where.
    }
    return places;
  }
}

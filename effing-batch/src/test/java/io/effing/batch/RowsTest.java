package io.effing.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.batch.Listing.Props;
import io.effing.batch.Listing.Room;
import io.effing.batch.Listing.Style;
import io.effing.fn.InvalidPropsException;
import io.effing.fn.PropsSchema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RowsTest {
  private static final PropsSchema<Props> SCHEMA = new Listing().propsSchema();
  private static final String CLEAN =
      """
      headLine,price,sold,style,rooms.0.label,rooms.0.count,extras.en_GB
      "Café, ""with"" a
      view",1250.5,true,EXTRA_BOLD,Hall,2,9007199254740993
      €uro – flat,,,,,,
      """;
  private static final List<Object> PROPS =
      List.of(
          new Props(
              "Café, \"with\" a\nview",
              1250.5,
              true,
              Style.EXTRA_BOLD,
              List.of(new Room("Hall", 2)),
              Map.of("en_GB", 9007199254740993L)),
          new Props("€uro – flat", 1, false, Style.PLAIN, List.of(), Map.of()));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Rows file(String text, String charset) throws IOException {
    return Rows.of(Files.write(folder.resolve("rows.csv"), text.getBytes(charset)));
  }

  /** For each row, its props, or its line and errors. */
  private List<Object> read(Rows rows) throws IOException {
    List<Object> all = new ArrayList<>();
    rows.open(new Columns(SCHEMA.toJson(), null), warnings::add)
        .forEach(
            row -> {
              try {
                all.add(
                    row.errors().isEmpty()
                        ? SCHEMA.parse(row.props().toString())
                        : row.line() + " " + row.errors());
              } catch (InvalidPropsException e) {
                all.add(row.line() + " " + e.issues().stream().map(row::locate).toList());
              }
            });
    return all;
  }

  private List<Object> read(String text) throws IOException {
    return read(file(text, "UTF-8"));
  }

  private static String separatedBy(String delimiter) {
    return CLEAN.replaceAll(",(?! )", delimiter);
  }

  static Stream<Arguments> asSpreadsheetsSaveIt() {
    String[] parts = CLEAN.split("\n", 2);
    return Stream.of(
        Arguments.of("clean", CLEAN, "UTF-8"),
        Arguments.of("a byte-order mark and CRLF", "\ufeff" + CLEAN.replace("\n", "\r\n"), "UTF-8"),
        Arguments.of("CR", CLEAN.replace("\n", "\r"), "UTF-8"),
        Arguments.of("Excel's Unicode text", "\ufeff" + separatedBy("\t"), "UTF-16LE"),
        Arguments.of("UTF-16 with no mark", CLEAN, "UTF-16BE"),
        Arguments.of("Windows-1252", CLEAN, "windows-1252"),
        Arguments.of(
            "semicolons",
            separatedBy(";").replace("1250.5", "1.250,5").replace("true", "WAHR"),
            "UTF-8"),
        Arguments.of("a sep line", "sep=|\n" + separatedBy("|"), "UTF-8"),
        Arguments.of(
            "empty rows", "\n,,,\n" + CLEAN.replace("\n€", "\n,,,,,,\n \n€") + ",,\n\n", "UTF-8"),
        Arguments.of("a title", "Price,,\nExported today, by us\n\n" + CLEAN, "UTF-8"),
        Arguments.of(
            "other headers",
            "Head Line,PRICE, sold ,Style,Rooms[1].Label,rooms.1.count,extras.en_GB,\n" + parts[1],
            "UTF-8"),
        Arguments.of(
            "snake_case",
            CLEAN.replace("headLine", "head_line").replace("EXTRA_BOLD", "Extra bold"),
            "UTF-8"),
        Arguments.of("a repeated header", CLEAN.replace("\n€", "\n" + parts[0] + "\n€"), "UTF-8"),
        Arguments.of("short rows", CLEAN.replace(",,,,,,\n", ""), "UTF-8"),
        Arguments.of(
            "JSON Lines",
            """
            \ufeff{"head_line": "Café, \\"with\\" a\\nview", "price": 1250.5, "sold": true, "style": "EXTRA_BOLD",\
             "rooms": [{"label": "Hall", "count": 2}], "extras": {"en_GB": 9007199254740993}}\r
            \r
            {"headLine": "€uro – flat"}""",
            "UTF-16LE"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("asSpreadsheetsSaveIt")
  void givesTheSameProps(String name, String text, String charset) throws IOException {
    assertThat(read(file(text, charset))).isEqualTo(PROPS);
    assertThat(warnings).hasSize(charset.equals("windows-1252") ? 1 : 0);
  }

  @Test
  void recordsAreRowsToo() throws IOException {
    assertThat(read(Rows.ofProps(PROPS))).isEqualTo(PROPS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        ",#1.250#1.25",
        ";#1,250#1.25",
        ";#1.5#1.5",
        ",#\"1,5\"#1.5",
        ",#\"1,250.75\"#1250.75",
        ";#1 250,5#1250.5",
        ";#1.250.000#1250000",
        ",#1E+3#1000",
        ",#.5#0.5",
        ",#007#7",
        ";#0.125#0.125"
      })
  void numbersAreReadAsTheyWereMeant(String delimiter, String cell, double price)
      throws IOException {
    assertThat(read("headLine" + delimiter + "price\na" + delimiter + cell))
        .extracting("price")
        .containsExactly(price);
  }

  @Test
  void anAmbiguousNumberIsRefusedUntilTheSeparatorIsGiven() throws IOException {
    Rows rows = file("headLine;price\na;1.250\n", "UTF-8");

    assertThat(read(rows))
        .singleElement()
        .asString()
        .contains("2 [price: \"1.250\" may be a fraction or thousands");
    assertThat(read(rows.withDecimalSeparator(','))).extracting("price").containsExactly(1250.0);
    assertThat(read(rows.withDecimalSeparator('.'))).extracting("price").containsExactly(1.25);
  }

  @Test
  void whatMayBeThousandsIsNotGuessed() throws IOException {
    assertThat(read("headLine,extras.n,price\na,12.000\nb,1.23457E+11\nc,,\"12,5\"\nd,,1.250\n"))
        .map(Object::toString)
        .satisfiesExactly(
            row -> assertThat(row).contains("\"12.000\" may be a fraction or thousands"),
                row -> assertThat(row).contains("rounded by a spreadsheet"),
            row -> assertThat(row).contains("price=12.5"),
                row -> assertThat(row).contains("\"1.250\" may be a fraction or thousands"));
  }

  @Test
  void whatIsLeftOutIsToldOnce() throws IOException {
    assertThat(read("{\"HeadLine\": \"a\", \"pirce\": 1}\n".repeat(2)))
        .extracting("headLine")
        .containsExactly("a", "a");
    assertThat(read("Ann,3\nheadLine,price,\nSmith,4,Rome\n"))
        .singleElement()
        .asString()
        .contains("3 cells and the header 2");
    assertThat(warnings)
        .hasSize(2)
        .anyMatch(each -> each.contains("\"pirce\""))
        .anyMatch(each -> each.contains("line 1 is above the header"));
  }

  @Test
  void aBadRowGivesItsLineAndItsColumn() throws IOException {
    assertThat(
            read(
                """
                Head Line,price,sold,rooms.1.label,rooms.1.count
                "two
                lines",€5,maybe

                ,-1
                a,,,Hall,1.5
                a,1,no,Hall,1,surplus
                """))
        .containsExactly(
            "2 [price: must be a number, got \"€5\", sold: must be true or false, got \"maybe\"]",
            "5 [headLine: is required, price: must be at least 0, got -1]",
            "6 [rooms.1.count: must be of type integer, got 1.5]",
            "7 [the row has 6 cells and the header 5; a cell with a separator in it needs quotes]");
    assertThat(read("{\"headLine\": 1}\n{oops}\n3\n"))
        .map(Object::toString)
        .map(row -> row.replaceFirst("(character 2).*", "$1"))
        .containsExactly(
            "1 [headLine: must be of type string, got 1]",
            "2 [not valid JSON at character 2",
            "3 [the row must be a JSON object]");
  }

  @Test
  void aSingleColumnKeepsItsCommasAndACellMayHoldJson() throws IOException {
    assertThat(read("headLine\nHello, world\nBye\n"))
        .extracting("headLine")
        .containsExactly("Hello, world", "Bye");
    assertThat(read("headLine\trooms\tnotes\na\t[{\"label\": \"Hall\"}]\tx\n"))
        .extracting("rooms")
        .containsExactly(List.of(new Room("Hall", 1)));
    assertThat(warnings).singleElement().asString().endsWith("are left out: \"notes\"");
  }

  static Stream<Arguments> unreadable() {
    return Stream.of(
        Arguments.of("it is empty", "\n\n", "UTF-8"),
        Arguments.of("the props are headLine, price", "title,cost\na,1", "UTF-8"),
        Arguments.of(
            "line 1: there is no column for headLine; the columns are title, price",
            "title,price\na,1",
            "UTF-8"),
        Arguments.of(
            "\"headLine\" and \"head_line\" give the same value",
            "headLine,head_line\na,b",
            "UTF-8"),
        Arguments.of(
            "\"rooms\" and \"rooms.0.label\" give the same value",
            "headLine,rooms.0.label,rooms\na",
            "UTF-8"),
        Arguments.of(
            "line 3: a quote is never closed", "headLine,price\na,1\n\"b,2\nc,3\n", "UTF-8"),
        Arguments.of(
            "line 2: the row is longer than the limit",
            "headLine,price\n\"" + "x".repeat(17 << 20),
            "UTF-8"),
        Arguments.of(
            "line 2 is not UTF-8 text; save it as UTF-8", "headLine\nПривет\n", "windows-1251"),
        Arguments.of("line 2 is not UTF-8 text", "headLine\nこんにちは\n", "Shift_JIS"),
        Arguments.of("line 3 is not UTF-8 text", "headLine\nCafÃ©\nCafé\n", "ISO-8859-1"),
        Arguments.of(
            "line 2: a quote is never closed",
            "headLine,style\nAnn,\"PLAIN\nBob,PLAIN\nCy,\"PLAIN\"\n",
            "UTF-8"),
        Arguments.of(
            "line 3: it is a second header",
            "headLine,price\na,1\nprice,sold,headLine\n1,no,b\n",
            "UTF-8"),
        Arguments.of("it is a workbook", "PK\3\4", "UTF-8"),
        Arguments.of("it is one JSON document", "{\n  \"headLine\": \"a\"\n}", "UTF-8"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unreadable")
  void aFaultOfTheWholeTableIsNamed(String fault, String text, String charset) {
    assertThatThrownBy(() -> read(file(text, charset)))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("rows.csv: ", fault);
  }

  @Test
  void anEncodingCanBeGiven() throws IOException {
    assertThat(
            read(
                file("headLine\nПривет\n", "windows-1251")
                    .withEncoding(Charset.forName("windows-1251"))))
        .extracting("headLine")
        .containsExactly("Привет");
  }
}

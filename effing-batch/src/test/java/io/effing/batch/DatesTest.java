package io.effing.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.fn.PropsSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @TempDir Path folder;

  record Props(
      Optional<LocalDate> day,
      Optional<Instant> at,
      Optional<Integer> count,
      Optional<Double> price,
      Optional<LocalDateTime> start,
      Optional<LocalTime> opens,
      Optional<Duration> length) {}

  /**
   * Goes through the rows twice, as a batch does, and returns of each its props as JSON, or its
   * errors.
   */
  private List<String> read(String table, UnaryOperator<Rows> settings) throws IOException {
    RowSource rows =
        settings
            .apply(Rows.of(Files.writeString(folder.resolve("a.csv"), table)))
            .open(new Columns(PropsSchema.of(Props.class).toJson(), null), warning -> {});
    List<String> all = new ArrayList<>();
    rows.forEach(row -> {});
    rows.forEach(
        row ->
            all.add(
                row.errors().isEmpty()
                    ? row.props().toString().replaceAll("[{}\"]", "")
                    : row.errors().toString()));
    return all;
  }

  private List<String> read(String table) throws IOException {
    return read(table, rows -> rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-13",
        "2026/1/13",
        "2026. 01. 13.",
        "20260113",
        "2026年1月13日",
        "13.01.2026",
        "13. 1. 2026",
        "13/1/26",
        "1/13/2026",
        "13-01-2026",
        "13 Jan 2026",
        "13-Jan-26",
        "January 13th, 2026",
        "Tuesday, January 13, 2026",
        "13. Januar 2026",
        "mar. 13 janv. 2026",
        "13 de enero de 2026",
        "2026-01-13 00:00:00",
        "1/13/2026 12:00 AM"
      })
  void whatCanMeanOneDayOnlyIsRead(String cell) throws IOException {
    assertThat(read("day\n\"" + cell + "\"\n")).containsExactly("day:2026-01-13");
  }

  @Test
  void theColumnOrAnOptionSettlesTheRest() throws IOException {
    assertThat(read("day\n01/02/2026\n13/02/2026\n").get(0)).isEqualTo("day:2026-02-01");
    assertThat(read("day\n01/02/2026\n02/13/2026\n").get(0)).isEqualTo("day:2026-01-02");
    assertThat(read("day\n01.02.2026\n03/03/2026\n"))
        .containsExactly("day:2026-02-01", "day:2026-03-03");
    assertThat(read("day\n01/02/2026\n", rows -> rows.withDayFirst(false)))
        .containsExactly("day:2026-01-02");
    assertThat(
            List.of(
                read("day\n01/02/2026\n").get(0),
                read("day\n01/02/2026\n13/02/2026\n02/13/2026\n").get(0)))
        .containsOnly(
            "[day: \"01/02/2026\" may have the day or the month first; say which with Rows.withDayFirst]");
  }

  @ParameterizedTest
  @CsvSource({
    "31.02.2026,no such day",
    "46035,count of days",
    "13.01.35,may be 1935 or 2035",
    "Jan 2026,must be a date",
    "2026-01-13 14:00,must be a date"
  })
  void whatIsNoDayIsNamed(String cell, String fault) throws IOException {
    assertThat(read("day\n" + cell)).singleElement().asString().contains(fault);
  }

  @Test
  void aMomentNeedsItsZone() throws IOException {
    assertThat(
            read(
                "at\n2026-01-13T14:30:00.5Z\n13.01.2026 2:30 PM +0100\n2026-01-13 14:30:09 UTC\n2026-01-13 14:30"))
        .startsWith(
            "at:2026-01-13T14:30:00.5Z", "at:2026-01-13T14:30:00+01:00", "at:2026-01-13T14:30:09Z")
        .last()
        .asString()
        .contains("with its zone");
  }

  @Test
  void thousandsAreToldByOtherNumbersOrByTheTypeAndTheSeparator() throws IOException {
    assertThat(read("count,price\n\"1,200\",\"1,300\"\n,\"1,250.50\"\n"))
        .containsExactly("count:1200,price:1300", "price:1250.5");
    assertThat(read("count;price\n1.200;\n")).containsExactly("count:1200");
    assertThat(read("count,price\n\"1,200\",\"2,5\"\n"))
        .singleElement()
        .asString()
        .contains("may be a fraction or thousands");
  }

  @Test
  void localTimesAndDurationsAreRead() throws IOException {
    assertThat(
            read(
                "start,opens,length\n1/13/2026 14:05,2:05 PM,0:01:30\n13.01.2026,9:05,PT2S\n,,90\n"))
        .startsWith(
            "start:2026-01-13T14:05:00,opens:14:05:00,length:PT0H01M30S",
            "start:2026-01-13T00:00:00,opens:09:05:00,length:PT2S")
        .last()
        .asString()
        .contains("must be hours, minutes and seconds");
  }
}

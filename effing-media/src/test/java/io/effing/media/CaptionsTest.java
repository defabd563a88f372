package io.effing.media;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionsTest {
  private static final String SRT =
      "1\n00:00:01,000 --> 00:00:02,500\nHello there,\nfriend.\n\n2\n00:00:03,000 --> 00:00:04,000\n2024\n";
  private static final List<String> PAGES =
      List.of("1 to 2.5: Hello there,\nfriend.", "3 to 4: 2024");

  @TempDir Path folder;

  private static List<String> pages(Captions captions) {
    return captions.pages().stream().map(Caption::toString).toList();
  }

  private static String words(Captions captions) {
    return captions.pages().stream()
        .flatMap(page -> page.words().stream())
        .map(word -> word.text() + "@" + word.start())
        .collect(joining(" "));
  }

  private Captions saved(String text, String encoding) throws IOException {
    return Captions.load(
        Files.write(folder.resolve("a.srt"), text.getBytes(Charset.forName(encoding))));
  }

  static Stream<String> asPeopleSaveThem() {
    return Stream.of(
        SRT,
        SRT.replace("\n", "\r\n"),
        SRT.replace("\n", "\r"),
        SRT.replace("\n", "\r\r\n"),
        SRT.replace("\n", " \n"),
        SRT.replace("\n", "\n\n"),
        SRT.replace("\n\n", "\n"),
        "\n\n" + SRT.strip(),
        SRT.replaceAll("(?m)^\\d\n", ""),
        SRT.replaceAll(",(\\d)", ".$1"),
        SRT.replace(",000", "").replace(",500", ",5").replace("00:00:0", "0:0:"),
        SRT.replace(" --> ", "->"),
        SRT.replace(",500", ":500 X1:10 X2:20"),
        SRT.replace("\n\n2", "\n\n\ufeff2"),
        SRT.replace("Hello", "{\\an8}<font color=\"#ff0\"><b>Hello</b></font>"),
        SRT.replace(",\nfriend", ",<br>friend"),
        "2\n00:00:03,000 --> 00:00:04,000\n2024\n\n1\n00:00:01,000 --> 00:00:02,500\nHello there,\nfriend.\n\n3\n00:00:05,000 --> 00:00:06,000\n\n",
        "WEBVTT - talk\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:02.500 line:90%\n<v Sam>Hello <c.loud>there</c>,\nfriend.\n\nNOTE a remark\n\n00:03.000 --> 00:04.000\n&#50;024");
  }

  @ParameterizedTest
  @MethodSource
  void asPeopleSaveThem(String text) {
    assertThat(pages(Captions.parse(text))).isEqualTo(PAGES);
  }

  @Test
  void anEmptyFileIsAWarningAndAControlCharacterIsASpace() throws IOException {
    assertThat(saved("", "UTF-8").warnings())
        .singleElement()
        .asString()
        .endsWith("it has no captions");
    assertThat(Captions.parse("0:01.0 --> 0:02.0\nOne\0two\0").pages().get(0).text())
        .isEqualTo("One two");
  }

  @Test
  void whatOnlyLooksLikeMarkupStays() {
    assertThat(pages(Captions.parse("0:01 --> 0:02\n- 1 < 2 &amp; R&D <3 {sic}")))
        .containsExactly("1 to 2: - 1 < 2 & R&D <3 {sic}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-8 | Café ♪ 日本 | false
      UTF-16 | Café ♪ 日本 | false
      x-UTF-16LE-BOM | Café ♪ 日本 | false
      UTF-16LE | Café ♪ 日本 | false
      windows-1252 | L’été à Genève… | true
      windows-1251 | Привет, как дела? Сегодня мы поговорим о новом доме. | true
      Shift_JIS | こんにちは、今日は新しい家について話しましょう。 | true
      """)
  void encodingsAreReadAndAGuessIsOwnedUpTo(String encoding, String text, boolean isGuessed)
      throws IOException {
    Captions captions = saved(SRT.replace("2024", text), encoding);

    assertThat(captions.pages().get(1).text()).isEqualTo(text);
    assertThat(captions.warnings()).hasSize(isGuessed ? 1 : 0);
  }

  @Test
  void anEncodingThatCannotBeToldIsRefusedUntilItIsGiven() throws IOException {
    String polish = SRT.replace("2024", "Chciałbym pokazać książkę");

    assertThatThrownBy(() -> saved(polish, "windows-1250"))
        .hasMessageEndingWith("a.srt: line 8 is not UTF-8 text; save the file as UTF-8");
    assertThat(
            Captions.load(folder.resolve("a.srt").toUri(), Charset.forName("windows-1250"))
                .pages()
                .get(1)
                .text())
        .isEqualTo("Chciałbym pokazać książkę");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'segments':[{'start':1,'end':3,'text':' Hello, 2 worlds.','tokens':[5,6],'words':[{'word':' Hello,','start':1,'end':1.5},{'word':' 2','start':1.5,'end':2},{'word':' worlds.','start':2,'end':3}]}]}",
        "{'segments':[{'start':1,'end':3,'text':'Hello, 2 worlds.','words':[{'word':'Hello,','start':1,'end':1.5},{'word':'2'},{'word':'worlds.','start':2,'end':3}]}]}",
        "{'text':'Hello, 2 worlds.','words':[{'word':'Hello','start':1,'end':1.5},{'word':'2','start':1.5,'end':2},{'word':'worlds','start':2,'end':3}]}",
        "{'segments':[{'start':1,'end':3,'text':' Hello, 2 worlds.'}],'words':[{'word':'Hello','start':1,'end':1.5},{'word':'2','start':1.5,'end':2},{'word':'worlds','start':2,'end':3}]}",
        "{'transcription':[{'offsets':{'from':1000,'to':3000},'text':' Hello, 2 worlds.','tokens':[{'text':'[_BEG_]','offsets':{'from':0,'to':0}},{'text':' Hello','offsets':{'from':1000,'to':1400}},{'text':',','offsets':{'from':1400,'to':1500}},{'text':' 2','offsets':{'from':1500,'to':2000}},{'text':' world','offsets':{'from':2000,'to':2800}},{'text':'s.','offsets':{'from':2800,'to':3000}}]}]}",
        "{'chunks':[{'text':' Hello,','timestamp':[1,1.5]},{'text':' 2','timestamp':[1.5,2]},{'text':' worlds.','timestamp':[2,null]}]}",
        "[{'word':'Hello,','start':1,'end':1.5},{'word':'2','start':'1.5','end':2},{'word':'worlds.','start':2,'end':3}]",
        "WEBVTT\n\n00:01.000 --> 00:03.000\nHello, <00:01.500>2<00:00:02.000> worlds."
      })
  void wordsKeepTheirTimes(String text) {
    Captions captions = Captions.parse(text.replace('\'', '"'));

    assertThat(words(captions)).isEqualTo("Hello,@1.0 2@1.5 worlds.@2.0");
    assertThat(captions.pages()).map(Caption::text).containsExactly("Hello, 2 worlds.");
  }

  @Test
  void wordsWithoutSpacesStayWithout() {
    Captions captions =
        Captions.parse(
            "{'segments':[{'start':0,'end':2,'text':'今日は晴れ。','words':[{'word':'今日','start':0,'end':1},{'word':'は','start':1,'end':1.5},{'word':'晴れ。','start':1.5,'end':2}]}]}"
                .replace('\'', '"'));

    assertThat(pages(captions.inPagesOf(2))).containsExactly("0 to 1.5: 今日は", "1.5 to 2: 晴れ。");
  }

  @Test
  void youTubesRollingLinesAreReadOnce() {
    Captions captions =
        Captions.parse(
            "WEBVTT\n\n00:00:01.000 --> 00:00:02.000 align:start\n \nso<00:00:01.500><c> today</c>\n\n00:00:02.000 --> 00:00:02.010\nso today\n \n\n00:00:02.010 --> 00:00:03.000\nso today\nwe<00:00:02.500><c> talk</c>\n");

    assertThat(words(captions)).isEqualTo("so@1.0 today@1.5 we@2.01 talk@2.5");
  }

  @Test
  void pagesAreEvenEndWithSentencesAndPausesAndCanBeAskedByTime() {
    Captions captions =
        Captions.parse(
                "WEBVTT\n\n00:10.000 --> 00:20.000\na <00:11.000>b <00:12.000>c\n<00:13.000>d <00:14.000>e. <00:15.000>Next<00:16.000> <00:18.000>one !")
            .shifted(-10)
            .inPagesOf(4);

    assertThat(pages(captions))
        .containsExactly("0 to 3: a b c", "3 to 5: d e.", "5 to 6.35: Next", "8 to 10: one !");
    assertThat(
            DoubleStream.of(-1, 0, 2.9, 3, 6.2, 7, 10)
                .mapToObj(time -> captions.wordAt(time).map(Caption.Word::text).orElse("-")))
        .containsExactly("-", "a", "c", "d", "Next", "-", "-");
    assertThat(captions.end()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Just some prose | no line has times
      1\\n00:00:01,000 --> soon\\nHi | line 2 must have times
      1\\n00:00:02,000 --> 00:00:01,000\\nHi | the cue on line 2 ends before it starts
      {"segments": [ | not JSON at line 1
      {"text": "Hi"} | has no segments
      {"segments": [{"text": "Hi there"}]} | segment 1 must have a start and an end
      [{"name": "Sam"}] | its items have no text
      """)
  void whatCannotBeReadIsNamed(String text, String reason) {
    assertThatThrownBy(() -> Captions.parse(text.replace("\\n", "\n")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void signsAreNoTagsAndATitleEndsNoSentence(@TempDir Path own) throws IOException {
    Path file =
        Files.writeString(
            own.resolve("a.srt"),
            "00:00:00,000 --> 00:00:03,000\n<i>Ask</i> Dr. Andr&eacute; &rsquo;bout x<y and y>z <bob@example.com>\n");

    assertThat(Captions.load(file).inPagesOf(20).pages())
        .map(Caption::text)
        .containsExactly("Ask Dr. André ’bout x<y and y>z <bob@example.com>");
  }
}

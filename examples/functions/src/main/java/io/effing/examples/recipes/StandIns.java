package io.effing.examples.recipes;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.canvas.Align;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Justify;
import io.effing.canvas.Side;
import io.effing.examples.Landscape;
import io.effing.fn.Bounds;
import io.effing.media.Captions;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Material for recipes that are given none, as data URLs: drawn people who hum in the rhythm of
 * some words.
 */
final class StandIns {
  private static final String SRT =
      """
      1
      00:00:00,500 --> 00:00:02,300
      Every frame comes from code.

      2
      00:00:02,900 --> 00:00:05,200
      Give it your own files next.
      """;

  private static final double SECONDS = 6;
  private static final int FPS = 10;

  private StandIns() {}

  static Listing.Props listing(Bounds bounds) {
    List<String> texts = List.of("A view of the hills", "Quiet all around", "Yours from June");
    return new Listing.Props(
        IntStream.range(0, texts.size())
            .mapToObj(
                i -> {
                  Captions words =
                      Captions.parse("0:00.0 --> 0:01." + (2 + 3 * i) + "\n" + texts.get(i));
                  return new Listing.Room(
                      texts.get(i),
                      landscape(i, bounds),
                      url(Riff.wav(Synth.hum(words, words.end()))));
                })
            .toList(),
        music());
  }

  static Talk.Props talk() {
    byte[] logo =
        Canvas.of(160, 160)
            .toPng(
                row(text("e").fontSize(120).bold().color("#1d1135"))
                    .center()
                    .radius(40)
                    .background("#ffc857"));
    return new Talk.Props(
        person(Canvas.of(960, 540), "#2b4162", Captions.parse(SRT)),
        person(Canvas.of(360, 270).withScale(0.5), "#6b8f71", Captions.parse("")),
        captions(),
        url(logo),
        music());
  }

  static URI landscape(int number, Bounds bounds) {
    return url(Landscape.toJpeg(number, bounds, 92));
  }

  static URI captions() {
    return captions(SRT);
  }

  static URI captions(String text) {
    return url(text.getBytes(UTF_8));
  }

  static URI voice() {
    return url(Riff.wav(Synth.hum(Captions.parse(SRT), SECONDS)));
  }

  private static URI music() {
    return url(Riff.wav(Synth.music()));
  }

  private static URI person(Canvas canvas, String wall, Captions words) {
    List<byte[]> frames =
        IntStream.range(0, (int) (SECONDS * FPS))
            .mapToObj(
                index -> {
                  double time = (double) index / FPS;
                  Element eye = box().size(16, 20).radius(8).background("#222");
                  Element mouth =
                      box()
                          .size(52, 8 + 26 * Synth.strength(words, time + 0.5 / FPS))
                          .radius(16)
                          .background("#7a2e2e");
                  Element head =
                      column(row(eye, eye).gap(56), mouth)
                          .size(190, 220)
                          .radius(95)
                          .align(Align.CENTER)
                          .gap(38)
                          .padding(Side.TOP, 84)
                          .background("#f2c6a0")
                          .rotate(3 * Math.sin(2 * time));
                  Element body = box().size(380, 190).radius(150, 150, 0, 0).background("#e4572e");
                  return canvas.toJpeg(
                      column(head, body)
                          .gap(8)
                          .align(Align.CENTER)
                          .justify(Justify.END)
                          .background(wall),
                      80);
                })
            .toList();
    return url(Riff.avi(frames, canvas.width(), canvas.height(), FPS, Synth.hum(words, SECONDS)));
  }

  private static URI url(byte[] file) {
    return URI.create("data:;base64," + Base64.getEncoder().encodeToString(file));
  }
}

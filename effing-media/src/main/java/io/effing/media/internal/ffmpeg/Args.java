package io.effing.media.internal.ffmpeg;

import io.effing.media.internal.work.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Arguments for FFmpeg. Numbers print the same in every locale, and a path is never an option. */
public final class Args {
  /**
   * The containers of cameras, phones, editors and browsers. Playlists and other formats that make
   * FFmpeg open further files are not among them.
   */
  private static final String MEDIA_FORMATS =
      "mov,matroska,nut,h264,hevc,avi,mpegts,mpeg,flv,ogg,asf,mxf,dv,ivf,yuv4mpegpipe,gif,apng,wav,w64,mp3,aac,flac,aiff,caf,amr,ac3,eac3,dts,au,wv,"
          + "png_pipe,jpeg_pipe,webp_pipe,bmp_pipe,tiff_pipe,gif_pipe,psd_pipe,qoi_pipe,ico";

  private final List<String> list = new ArrayList<>();

  public Args(Object... args) {
    add(args);
  }

  /** Adds text, numbers, paths and other Args. */
  public Args add(Object... args) {
    for (Object arg : args) {
      if (arg instanceof Args more) {
        list.addAll(more.list);
      } else if (arg instanceof Path path) {
        list.add("file:" + path.toAbsolutePath());
      } else {
        list.add(arg instanceof Double number ? Wording.number(number) : arg.toString());
      }
    }
    return this;
  }

  /** Adds a fetched file as an input, of whichever known format it proves to be. */
  public Args untrusted(Path file) {
    // A track of a broadcast stream may start long after the others.
    return add(
        "-analyzeduration",
        30_000_000,
        "-probesize",
        100_000_000,
        "-protocol_whitelist",
        "file",
        "-format_whitelist",
        MEDIA_FORMATS,
        "-i",
        file);
  }

  /**
   * Makes damage in most of an input a complaint in the log, as it is in less of it, and no
   * failure.
   */
  public static Args despiteDamage() {
    return new Args("-max_error_rate", 1);
  }

  List<String> toList() {
    return List.copyOf(list);
  }

  @Override
  public String toString() {
    return String.join(" ", list);
  }
}

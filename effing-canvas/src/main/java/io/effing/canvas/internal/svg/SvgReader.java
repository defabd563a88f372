package io.effing.canvas.internal.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.DomElement;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.image.EmbeddedImages;
import io.effing.media.internal.work.Gunzip;
import io.github.humbleui.skija.FontMgr;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;

/** Parses an SVG that stands alone: it never makes this process open a file or a URL. */
final class SvgReader {
  private static final int MAX_DEPTH = 100;
  private static final DocumentLimits LIMITS =
      new DocumentLimits(2 * MAX_DEPTH, 15, Integer.MAX_VALUE);

  record Parsed(SVGDocument document, boolean hasText) {}

  private SvgReader() {}

  static Parsed read(byte[] file, AssetLimits limits) {
    byte[] xml = FileSignatures.startsWith(file, "\u001f\u008b") ? inflate(file, limits) : file;
    String text = FileSignatures.text(xml);
    if (text.contains("\ufffd") && !FileSignatures.startsWith(xml, "\u00fe\u00ff|\u00ff\u00fe")) {
      text = new String(xml, Charset.forName("windows-1252"));
    }
    String source = SvgRepairs.colors(text.stripLeading());
    boolean hasText = check(source, xml);
    List<BadAssetException> refusals = new ArrayList<>();
    LoaderContext context =
        LoaderContext.builder()
            .documentLimits(LIMITS)
            .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
            .preProcessor(
                root -> {
                  if (SvgCopies.count(root) > 500_000) {
                    refusals.add(
                        new BadAssetException("it refers to itself, or has over 500,000 shapes"));
                    throw refusals.get(0);
                  }
                  SvgRepairs.size(root);
                  prepare(root, limits, refusals);
                })
            .build();
    try {
      SVGDocument document = new SVGLoader().load(() -> events(source), null, context);
      if (document != null && refusals.isEmpty()) {
        return new Parsed(document, hasText);
      }
    } catch (RuntimeException e) {
      refusals.add(
          new BadAssetException("it is not an SVG that can be drawn: " + e.getMessage(), e));
    }
    throw refusals.isEmpty()
        ? new BadAssetException("it is not an SVG that can be drawn")
        : refusals.get(0);
  }

  /** JSVG would only log what is wrong with the XML. Tells whether it has text. */
  private static boolean check(String source, byte[] file) {
    boolean hasText = false;
    boolean isSvg = false;
    try {
      int depth = 0;
      for (XMLEventReader events = events(source); events.hasNext(); ) {
        XMLEvent event = events.nextEvent();
        if (event.isStartElement()) {
          isSvg |= depth == 0 && event.asStartElement().getName().getLocalPart().equals("svg");
          hasText |= event.asStartElement().getName().getLocalPart().equalsIgnoreCase("text");
          if (!isSvg) {
            throw new BadAssetException(FileSignatures.notAnImage(file));
          }
          if (++depth > MAX_DEPTH) {
            throw new BadAssetException("its elements nest over " + MAX_DEPTH + " deep");
          }
        } else if (event.isEndElement()) {
          depth--;
        }
      }
      return hasText;
    } catch (XMLStreamException e) {
      throw new BadAssetException(
          isSvg || source.contains("<svg")
              ? "its XML is not valid: " + String.valueOf(e.getMessage()).replace("\nMessage:", "")
              : FileSignatures.notAnImage(file),
          e);
    }
  }

  /** Checks text, and has Skia decode images, so that all formats and the limit on pixels apply. */
  private static void prepare(
      DomElement element, AssetLimits limits, List<BadAssetException> refusals) {
    if (element.tagName().equals("text") && FontMgr.getDefault().getFamiliesCount() == 0) {
      refusals.add(
          new BadAssetException(
              "its text needs a system font; install one, or export the text as outlines"));
    }
    for (String name : List.of("href", "xlink:href")) {
      String url = element.attribute(name);
      if (url != null && element.tagName().matches("(?i)(fe)?image") && !url.startsWith("#")) {
        try {
          byte[] png = EmbeddedImages.asPng(url.strip(), limits);
          element.setAttribute(
              name, "data:image/png;base64," + Base64.getEncoder().encodeToString(png));
        } catch (BadAssetException e) {
          element.setAttribute(name, null);
          refusals.add(e);
        }
      }
    }
    element.children().forEach(child -> prepare(child, limits, refusals));
  }

  /** Illustrator declares entities of its own, so those within the file must work. */
  private static XMLEventReader events(String source) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "5000000");
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    return factory.createXMLEventReader(new StringReader(source));
  }

  private static byte[] inflate(byte[] file, AssetLimits limits) {
    try (InputStream in = Gunzip.ifPacked(new ByteArrayInputStream(file))) {
      return limits.read(in);
    } catch (IOException e) {
      throw new BadAssetException("it is damaged or cut short", e);
    }
  }
}

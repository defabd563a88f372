package io.effing.canvas.internal.markup;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.media.internal.work.Gunzip;
import io.effing.media.internal.work.TextEncodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses the XML of an SVG. It never makes this process open a file or a URL. */
final class SvgXml {
  private static final int MAX_DEPTH = 100;
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private SvgXml() {}

  static SvgElement read(byte[] file, AssetLimits limits) {
    byte[] xml = FileSignatures.startsWith(file, "\u001f\u008b") ? inflate(file, limits) : file;
    String source = decode(xml).stripLeading();
    SvgElement root = null;
    try {
      SvgElement open = null;
      int depth = 0;
      for (XMLStreamReader in = reader(source); in.hasNext(); ) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          SvgElement element = new SvgElement(tag(in), open, attributes(in), "");
          if (open != null) {
            open.add(element);
          } else if (in.getLocalName().equals("svg")) {
            root = element;
          } else {
            throw new BadAssetException(FileSignatures.notAnImage(xml));
          }
          if (++depth > MAX_DEPTH) {
            throw new BadAssetException("its elements nest over " + MAX_DEPTH + " deep");
          }
          open = element;
        } else if (open != null && event == XMLStreamConstants.END_ELEMENT) {
          open = open.parent;
          depth--;
        } else if (open != null
            && (in.isCharacters() || event == XMLStreamConstants.CDATA)
            && open.is("style", "text", "tspan", "textPath", "a")) {
          open.add(new SvgElement(SvgElement.TEXT, open, Map.of(), in.getText()));
        }
      }
      return requireNonNull(root);
    } catch (XMLStreamException e) {
      throw new BadAssetException(
          root != null || source.contains("<svg")
              ? "its XML is not valid: " + String.valueOf(e.getMessage()).replace("\nMessage:", "")
              : FileSignatures.notAnImage(xml),
          e);
    }
  }

  /**
   * Editors keep the name of an old encoding on a file that they save as UTF-8, so that is tried
   * first.
   */
  private static String decode(byte[] xml) {
    String text = FileSignatures.text(xml);
    if (!text.contains("\ufffd") || FileSignatures.startsWith(xml, "\u00fe\u00ff|\u00ff\u00fe")) {
      return text;
    }
    Matcher named = ENCODING.matcher(text);
    return new String(
        xml,
        named.lookingAt()
                && Charset.isSupported(named.group(1))
                && !named.group(1).matches("(?i)utf.*")
            ? Charset.forName(named.group(1))
            : TextEncodings.WESTERN);
  }

  /** That of another language has a colon, so that it is not taken for one of SVG's. */
  private static String tag(XMLStreamReader in) {
    String space = Objects.requireNonNullElse(in.getNamespaceURI(), "");
    return (space.isEmpty() || space.equals(SVG) ? "" : ":") + in.getLocalName();
  }

  private static Map<String, String> attributes(XMLStreamReader in) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String space = Objects.requireNonNullElse(in.getAttributeNamespace(i), "");
      String name = in.getAttributeLocalName(i);
      if (space.isEmpty()) {
        attributes.put(name, in.getAttributeValue(i).strip());
      } else if (space.equals(XLINK) || "xml".equals(in.getAttributePrefix(i))) {
        attributes.putIfAbsent(name, in.getAttributeValue(i).strip());
      }
    }
    return attributes;
  }

  /** Illustrator declares entities of its own, so those within the file must work. */
  private static XMLStreamReader reader(String source) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "5000000");
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    return factory.createXMLStreamReader(new StringReader(source));
  }

  private static byte[] inflate(byte[] file, AssetLimits limits) {
    try (InputStream in = Gunzip.ifPacked(new ByteArrayInputStream(file))) {
      return limits.read(in);
    } catch (IOException e) {
      throw new BadAssetException("it is damaged or cut short", e);
    }
  }
}

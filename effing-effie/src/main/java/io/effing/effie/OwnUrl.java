package io.effing.effie;

import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;

/**
 * A source that code gave as a {@link URI}. Unlike text, which may have come from anyone, it may
 * name a local file without {@link EffieOption#ALLOW_LOCAL_FILES}.
 */
final class OwnUrl extends TextNode {
  private static final long serialVersionUID = 1;

  OwnUrl(URI source) {
    super(Check.url("source", source.toString()));
  }
}

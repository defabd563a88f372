package io.effing.serde;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Appends and checks signatures. Signs with the first secret and accepts any of them. */
final class Signer {
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  /** Keyed and never used directly: each call works on a copy, so threads share nothing. */
  private final List<Key> keys;

  private record Key(SecretKeySpec spec, Mac prototype) {}

  /** The digest is a JCA name, such as {@code SHA-256}. */
  Signer(List<String> secrets, String salt, String digest, KeyDerivation derivation) {
    keys = secrets.stream().map(secret -> derive(secret, salt, digest, derivation)).toList();
  }

  String sign(String text) {
    return text + '.' + new String(signature(keys.get(0), text.getBytes(UTF_8)), US_ASCII);
  }

  /** Returns the text before the signature. */
  String unsign(String token) {
    int dot = token.lastIndexOf('.');
    if (dot < 0) {
      throw new BadSignatureException("the token has no signature: there is no '.' in it");
    }
    String text = token.substring(0, dot);
    byte[] signed = text.getBytes(UTF_8);
    // Comparing the text, not what it decodes to, leaves one spelling of each signature.
    byte[] given = withoutPadding(token.substring(dot + 1)).getBytes(UTF_8);
    for (Key key : keys) {
      if (MessageDigest.isEqual(signature(key, signed), given)) {
        return text;
      }
    }
    throw new BadSignatureException(
        "the signature does not match: the token was changed, or signed with another secret,"
            + " salt, algorithm or key derivation");
  }

  /** Drops the padding that TypeScript writes, if it is just as long as Base64 prescribes. */
  private static String withoutPadding(String signature) {
    int padding = signature.endsWith("==") ? 2 : signature.endsWith("=") ? 1 : 0;
    return signature.length() % 4 == 0
        ? signature.substring(0, signature.length() - padding)
        : signature;
  }

  private static byte[] signature(Key key, byte[] text) {
    Mac mac;
    try {
      mac = (Mac) key.prototype().clone();
    } catch (CloneNotSupportedException e) { // as with some FIPS providers
      mac = newMac(key.spec());
    }
    return BASE64.encode(mac.doFinal(text));
  }

  private static Key derive(String secret, String salt, String digest, KeyDerivation derivation) {
    String hmac = "Hmac" + digest.replace("-", "");
    byte[] bytes =
        switch (derivation) {
          case DJANGO_CONCAT -> hash(digest, salt + "signer" + secret);
          case CONCAT -> hash(digest, salt + secret);
          case HMAC ->
              newMac(new SecretKeySpec(secret.getBytes(UTF_8), hmac)).doFinal(salt.getBytes(UTF_8));
          case NONE -> secret.getBytes(UTF_8);
        };
    SecretKeySpec spec = new SecretKeySpec(bytes, hmac);
    Mac prototype = newMac(spec);
    prototype.update(new byte[0]); // hashes the key's block now, so that no copy has to
    return new Key(spec, prototype);
  }

  private static byte[] hash(String digest, String text) {
    try {
      return MessageDigest.getInstance(digest).digest(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM offers no " + digest, e);
    }
  }

  private static Mac newMac(SecretKeySpec key) {
    try {
      Mac mac = Mac.getInstance(key.getAlgorithm());
      mac.init(key);
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM cannot sign with " + key.getAlgorithm(), e);
    }
  }
}

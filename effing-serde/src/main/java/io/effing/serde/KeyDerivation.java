package io.effing.serde;

/** How the signing key is made from the secret and the salt: the four ways of itsdangerous. */
public enum KeyDerivation {
  /** {@code hash(salt + "signer" + secret)}. The default, and the only one TypeScript reads. */
  DJANGO_CONCAT,
  /** {@code hash(salt + secret)}. */
  CONCAT,
  /** {@code hmac(secret, salt)}. */
  HMAC,
  /** The secret itself. The salt has no effect. */
  NONE
}

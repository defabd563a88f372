package io.effing.glsl;

/**
 * A piece of a shader. The values of all its tokens, joined, are its text.
 *
 * @param offset the index in that text where the token starts
 */
public record Token(TokenType type, String value, int offset) {}

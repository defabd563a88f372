package io.effing.glsl.internal.lex;

/** How tightly GLSL's operators bind: a higher number binds more tightly. */
public final class Operators {
  public static final int NONE = 0;
  public static final int SEQUENCE = 1;
  public static final int ASSIGNMENT = 2;
  public static final int TERNARY = 3;
  public static final int PREFIX = 15;
  public static final int POSTFIX = 16;

  private Operators() {}

  /** Returns the precedence of a symbol that stands after an operand, or {@link #NONE}. */
  public static int precedence(String symbol) {
    return switch (symbol) {
      case "," -> SEQUENCE;
      case "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "^=", "|=" -> ASSIGNMENT;
      case "?" -> TERNARY;
      case "||" -> 4;
      case "^^" -> 5;
      case "&&" -> 6;
      case "|" -> 7;
      case "^" -> 8;
      case "&" -> 9;
      case "==", "!=" -> 10;
      case "<", ">", "<=", ">=" -> 11;
      case "<<", ">>" -> 12;
      case "+", "-" -> 13;
      case "*", "/", "%" -> 14;
      default -> NONE;
    };
  }

  public static boolean isPrefix(String symbol) {
    return switch (symbol) {
      case "+", "-", "!", "~", "++", "--" -> true;
      default -> false;
    };
  }
}

package io.effing.glsl.internal.macro;

import io.effing.glsl.TokenType;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Operators;
import java.util.ArrayList;
import java.util.List;

/** Works out the expression of an {@code #if}. A name that is no macro counts as 0. */
final class Condition {
  private static final int MOST_DEPTH = 200;

  private final List<Lexeme> tokens;
  private int next;
  private int depth;

  private Condition(List<Lexeme> tokens) {
    this.tokens = tokens;
  }

  /** Takes what follows {@code #if}, up to and with the end of the line. */
  static boolean holds(List<Lexeme> line, MacroExpander macros) {
    Condition condition = new Condition(macros.expand(answerDefined(line, macros)));
    long value = condition.binary(Operators.TERNARY, true);
    condition.expect(Lexeme.LINE_END, "an operator");
    return value != 0;
  }

  private static List<Lexeme> answerDefined(List<Lexeme> line, MacroExpander macros) {
    List<Lexeme> answered = new ArrayList<>();
    for (Condition rest = new Condition(line); rest.next < line.size(); ) {
      Lexeme token = line.get(rest.next++);
      if (token.is("defined")) {
        boolean bracketed = line.get(rest.next).is("(");
        rest.next += bracketed ? 1 : 0;
        Lexeme name = line.get(rest.next++);
        if (!name.isWord()) {
          throw name.expected("the name of a macro");
        }
        if (bracketed) {
          rest.expect(")", "')'");
        }
        token =
            new Lexeme(
                TokenType.INT,
                macros.isDefined(name.text()) ? "1" : "0",
                true,
                token.source(),
                token.offset());
      }
      answered.add(token);
    }
    return answered;
  }

  /**
   * What {@code &&} or {@code ||} has made needless is not {@code live}, and may divide by zero.
   */
  private long binary(int above, boolean live) {
    long left = unary(live);
    while (Operators.precedence(tokens.get(next).text()) > above) {
      Lexeme operator = tokens.get(next++);
      boolean needed =
          live && !(operator.is("&&") && left == 0) && !(operator.is("||") && left != 0);
      long right = binary(Operators.precedence(operator.text()), needed);
      if (right == 0 && needed && (operator.is("/") || operator.is("%"))) {
        throw operator.error("the condition divides by zero");
      }
      left = apply(operator, left, right);
    }
    return left;
  }

  private static long apply(Lexeme operator, long a, long b) {
    return switch (operator.text()) {
      case "*" -> a * b;
      case "/" -> b == 0 ? 0 : a / b;
      case "%" -> b == 0 ? 0 : a % b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "&" -> a & b;
      case "^" -> a ^ b;
      case "|" -> a | b;
      case "<" -> a < b ? 1 : 0;
      case ">" -> a > b ? 1 : 0;
      case "<=" -> a <= b ? 1 : 0;
      case ">=" -> a >= b ? 1 : 0;
      case "==" -> a == b ? 1 : 0;
      case "!=" -> a != b ? 1 : 0;
      case "&&" -> a != 0 && b != 0 ? 1 : 0;
      case "||" -> a != 0 || b != 0 ? 1 : 0;
      default -> throw operator.error(operator.describe() + " cannot be used in a condition");
    };
  }

  private long unary(boolean live) {
    Lexeme token = tokens.get(next++);
    if (++depth > MOST_DEPTH) {
      throw token.error("the condition nests more than " + MOST_DEPTH + " deep");
    }
    long value =
        switch (token.text()) {
          case "+" -> unary(live);
          case "-" -> -unary(live);
          case "~" -> ~unary(live);
          case "!" -> unary(live) == 0 ? 1 : 0;
          case "(" -> {
            long inner = binary(Operators.TERNARY, live);
            expect(")", "')'");
            yield inner;
          }
          case "defined" -> throw token.error("'defined' cannot come out of a macro");
          default -> token.isWord() || token.type() == TokenType.BOOL ? 0 : number(token);
        };
    depth--;
    return value;
  }

  private static long number(Lexeme token) {
    try {
      return Long.decode(token.text().replaceFirst("[uU]$", ""));
    } catch (NumberFormatException e) {
      throw token.expected("a whole number");
    }
  }

  private void expect(String text, String wanted) {
    Lexeme token = tokens.get(next++);
    if (!token.is(text)) {
      throw token.expected(wanted);
    }
  }
}

package io.effing.glsl.internal.syntax;

import io.effing.glsl.TokenType;
import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Operators;
import io.effing.glsl.tree.ArraySize;
import io.effing.glsl.tree.Expression;
import io.effing.glsl.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads expressions, by precedence climbing, and the types that may stand in them. */
final class ExpressionParser {
  /** A loop reads {@code a + b + c}, but whatever walks its tree needs stack for each operator. */
  private static final int LONGEST_CHAIN = 500;

  private final TokenCursor in;
  private int chain;

  ExpressionParser(TokenCursor in) {
    this.in = in;
  }

  Expression expression() {
    return binary(Operators.SEQUENCE);
  }

  Expression argument() {
    return binary(Operators.ASSIGNMENT);
  }

  Expression initializer() {
    if (!in.accept("{")) {
      return argument();
    }
    in.descend();
    List<Expression> elements = new ArrayList<>();
    do {
      elements.add(initializer());
    } while (in.accept(",") && !in.at("}"));
    in.expect("}");
    in.ascend();
    return new Expression.InitializerList(elements);
  }

  /** Reads a list in parentheses. */
  List<Expression> arguments() {
    in.expect("(");
    if (in.at("void") && in.peek(1).is(")")) {
      in.take();
    }
    return untilClosed(in, this::argument);
  }

  static <T> List<T> untilClosed(TokenCursor in, Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    if (!in.at(")")) {
      do {
        elements.add(element.get());
      } while (in.accept(","));
    }
    in.expect(")");
    return elements;
  }

  Type type() {
    return new Type(in.name("a type"), sizes());
  }

  List<ArraySize> sizes() {
    if (!in.at("[")) {
      return List.of();
    }
    List<ArraySize> sizes = new ArrayList<>();
    while (in.accept("[")) {
      sizes.add(new ArraySize(in.at("]") ? null : expression()));
      in.expect("]");
    }
    return sizes;
  }

  private Expression binary(int least) {
    in.descend();
    int longestBefore = chain;
    chain = 0;
    Expression left = prefix();
    for (int level = nextLevel(); level >= least; level = nextLevel()) {
      String operator = in.take().text();
      if (level == Operators.TERNARY) {
        Expression consequent = expression();
        in.expect(":");
        left = new Expression.Ternary(left, consequent, argument());
      } else {
        left =
            new Expression.Binary(
                left, operator, binary(level == Operators.ASSIGNMENT ? level : level + 1));
      }
      lengthenChain();
    }
    chain = Math.max(chain, longestBefore);
    in.ascend();
    return left;
  }

  private int nextLevel() {
    return Operators.precedence(in.peek(0).text());
  }

  private void lengthenChain() {
    if (++chain > LONGEST_CHAIN) {
      throw in.peek(0).error("an expression may chain at most " + LONGEST_CHAIN + " operators");
    }
  }

  private Expression prefix() {
    if (!Operators.isPrefix(in.peek(0).text())) {
      return postfix(primary());
    }
    in.descend();
    Expression result = new Expression.Prefix(in.take().text(), prefix());
    in.ascend();
    return result;
  }

  private Expression postfix(Expression primary) {
    for (Expression result = primary; ; lengthenChain()) {
      if (in.at("(")
          && (result instanceof Expression.Identifier || result instanceof Expression.Member)) {
        result = new Expression.Call(result, arguments());
      } else if (in.accept(".")) {
        result = new Expression.Member(result, in.name("a field"));
      } else if (in.accept("[")) {
        result = new Expression.Index(result, expression());
        in.expect("]");
      } else if (in.at("++") || in.at("--")) {
        result = new Expression.Postfix(result, in.take().text());
      } else {
        return result;
      }
    }
  }

  private Expression primary() {
    Lexeme token = in.peek(0);
    if (token.isNumber() || token.type() == TokenType.BOOL) {
      Language.GLSL.check(token);
      return new Expression.Literal(in.take().text());
    }
    if (in.accept("(")) {
      Expression inner = expression();
      in.expect(")");
      return new Expression.Parenthesized(inner);
    }
    if (in.isName(0) && in.peek(1).is("[") && in.peek(in.pastBrackets(1)).is("(")) {
      return new Expression.ArrayConstructor(type(), arguments());
    }
    return new Expression.Identifier(in.name("an expression"));
  }
}

package io.effing.glsl.internal.syntax;

import io.effing.glsl.internal.lex.Operators;
import io.effing.glsl.tree.ArraySize;
import io.effing.glsl.tree.Expression;
import io.effing.glsl.tree.Type;
import java.util.List;

/** Writes expressions, in parentheses where they bind more loosely than their place asks. */
final class ExpressionWriter {
  private final StringBuilder out;

  ExpressionWriter(StringBuilder out) {
    this.out = out;
  }

  void write(Expression expression, int least) {
    boolean wrapped = precedence(expression) < least;
    out.append(wrapped ? "(" : "");
    writeBare(expression);
    out.append(wrapped ? ")" : "");
  }

  void list(String open, List<Expression> elements, String close) {
    out.append(open);
    for (int i = 0; i < elements.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      write(elements.get(i), Operators.ASSIGNMENT);
    }
    out.append(close);
  }

  void enclosed(String open, Expression inner, String close) {
    out.append(open);
    write(inner, Operators.SEQUENCE);
    out.append(close);
  }

  void type(Type type) {
    out.append(type.name());
    sizes(type.sizes());
  }

  void sizes(List<ArraySize> sizes) {
    for (ArraySize size : sizes) {
      list("[", size.length() == null ? List.of() : List.of(size.length()), "]");
    }
  }

  private void writeBare(Expression expression) {
    if (expression instanceof Expression.Identifier identifier) {
      out.append(identifier.name());
    } else if (expression instanceof Expression.Literal literal) {
      out.append(literal.value());
    } else if (expression instanceof Expression.Binary binary) {
      int level = precedence(binary);
      boolean assigns = level == Operators.ASSIGNMENT;
      write(binary.left(), assigns ? Operators.TERNARY + 1 : level);
      out.append(level == Operators.SEQUENCE ? "" : " ").append(binary.operator()).append(' ');
      write(binary.right(), assigns ? level : level + 1);
    } else if (expression instanceof Expression.Call call) {
      write(call.callee(), Operators.POSTFIX);
      list("(", call.arguments(), ")");
    } else if (expression instanceof Expression.Member member) {
      write(member.object(), Operators.POSTFIX);
      // The point must not become part of a number.
      out.append(member.object() instanceof Expression.Literal ? " ." : ".").append(member.name());
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      enclosed("(", parenthesized.inner(), ")");
    } else if (expression instanceof Expression.Prefix prefix) {
      // Two minus signs must not become a decrement.
      out.append(prefix.operator())
          .append(precedence(prefix.operand()) == Operators.PREFIX ? " " : "");
      write(prefix.operand(), Operators.PREFIX);
    } else if (expression instanceof Expression.Postfix postfix) {
      write(postfix.operand(), Operators.POSTFIX);
      out.append(postfix.operator());
    } else if (expression instanceof Expression.Index index) {
      write(index.array(), Operators.POSTFIX);
      enclosed("[", index.index(), "]");
    } else if (expression instanceof Expression.Ternary ternary) {
      write(ternary.test(), Operators.TERNARY + 1);
      enclosed(" ? ", ternary.consequent(), " : ");
      write(ternary.alternate(), Operators.ASSIGNMENT);
    } else if (expression instanceof Expression.ArrayConstructor array) {
      type(array.type());
      list("(", array.elements(), ")");
    } else {
      list("{", ((Expression.InitializerList) expression).elements(), "}");
    }
  }

  private static int precedence(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      int level = Operators.precedence(binary.operator());
      if (level == Operators.NONE || level == Operators.TERNARY) {
        throw new IllegalArgumentException("'" + binary.operator() + "' is not a binary operator");
      }
      return level;
    }
    if (expression instanceof Expression.Prefix
        || (expression instanceof Expression.Literal literal && literal.value().startsWith("-"))) {
      return Operators.PREFIX;
    }
    return expression instanceof Expression.Ternary ? Operators.TERNARY : Operators.POSTFIX;
  }
}

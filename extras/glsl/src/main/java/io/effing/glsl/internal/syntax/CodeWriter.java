package io.effing.glsl.internal.syntax;

import io.effing.glsl.internal.lex.Operators;
import io.effing.glsl.tree.ArraySize;
import io.effing.glsl.tree.Declarator;
import io.effing.glsl.tree.Expression;
import io.effing.glsl.tree.Node;
import io.effing.glsl.tree.Parameter;
import io.effing.glsl.tree.Program;
import io.effing.glsl.tree.Qualifier;
import io.effing.glsl.tree.Statement;
import io.effing.glsl.tree.SwitchCase;
import io.effing.glsl.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes any node as GLSL, with a statement on each line. */
public final class CodeWriter {
  private final StringBuilder out = new StringBuilder();
  private final ExpressionWriter expressions = new ExpressionWriter(out);
  private int indent;

  private CodeWriter() {}

  public static String write(Node node) {
    CodeWriter writer = new CodeWriter();
    writer.node(node);
    return writer.out.toString();
  }

  /** Writes text as it is and nodes as code, and passes over what is absent. */
  private void put(@Nullable Object... parts) {
    for (Object part : parts) {
      if (part instanceof Node node) {
        node(node);
      } else if (part != null) {
        out.append(part);
      }
    }
  }

  private void node(Node node) {
    if (node instanceof Expression expression) {
      expressions.write(expression, Operators.SEQUENCE);
    } else if (node instanceof Statement statement) {
      statement(statement);
    } else if (node instanceof Type type) {
      expressions.type(type);
    } else if (node instanceof Declarator declarator) {
      out.append(declarator.name());
      expressions.sizes(declarator.sizes());
      if (declarator.initializer() != null) {
        expressions.list(" = ", List.of(declarator.initializer()), "");
      }
    } else if (node instanceof Qualifier qualifier) {
      out.append(qualifier.name());
      if (!qualifier.arguments().isEmpty()) {
        expressions.list("(", qualifier.arguments(), ")");
      }
    } else if (node instanceof Parameter parameter) {
      qualified(parameter.qualifiers(), parameter.type(), spaced(parameter.name()));
      expressions.sizes(parameter.sizes());
    } else if (node instanceof ArraySize size) {
      expressions.sizes(List.of(size));
    } else if (node instanceof SwitchCase label) {
      put(label.test() == null ? "default" : "case ", label.test(), ":\n");
      lines(label.body(), 1);
    } else {
      lines(((Program) node).body(), 0);
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Evaluate evaluate) {
      put(evaluate.expression(), ";");
    } else if (statement instanceof Statement.Variables variables) {
      qualified(variables.qualifiers(), variables.type());
      declarators(variables.declarators());
    } else if (statement instanceof Statement.Block block) {
      braced(block.body());
    } else if (statement instanceof Statement.Return exit) {
      put(exit.value() == null ? "return" : "return ", exit.value(), ";");
    } else if (statement instanceof Statement.Function function) {
      qualified(function.qualifiers(), function.returnType(), " ", function.name(), "(");
      separated(function.parameters(), ", ");
      put(function.body() == null ? ");" : ") ", function.body());
    } else if (statement instanceof Statement.If branch) {
      boolean takesElse = branch.alternate() != null && endsInOpenIf(branch.consequent());
      put(
          "if (",
          branch.test(),
          ") ",
          takesElse ? block(branch.consequent()) : body(branch.consequent()));
      if (branch.alternate() != null) {
        put(" else ", body(branch.alternate()));
      }
    } else if (statement instanceof Statement.For loop) {
      put("for (", loop.init(), " ");
      condition(loop.test());
      put("; ", loop.update(), ") ", body(loop.body()));
    } else if (statement instanceof Statement.While loop) {
      put("while (");
      condition(loop.test());
      put(") ", body(loop.body()));
    } else if (statement instanceof Statement.DoWhile loop) {
      put("do ", body(loop.body()), " while (", loop.test(), ");");
    } else if (statement instanceof Statement.Switch choice) {
      put("switch (", choice.discriminant(), ") {\n");
      choice.cases().forEach(label -> put(margin(), label));
      // A label may not be the last thing in a switch.
      put(out.charAt(out.length() - 2) == ':' ? margin() + "  break;\n" : "", margin(), "}");
    } else if (statement instanceof Statement.Struct struct) {
      qualified(struct.qualifiers(), "struct", spaced(struct.name()), " ");
      braced(struct.members());
      declarators(struct.declarators());
    } else if (statement instanceof Statement.InterfaceBlock block) {
      qualified(block.qualifiers(), block.name(), " ");
      braced(block.members());
      declarators(block.instance() == null ? List.of() : List.of(block.instance()));
    } else if (statement instanceof Statement.Qualification qualification) {
      separated(qualification.qualifiers(), " ");
      declarators(qualification.declarators());
    } else if (statement instanceof Statement.Precision precision) {
      put("precision ", precision.precision(), " ", precision.type(), ";");
    } else if (statement instanceof Statement.Directive directive) {
      put("#", directive.name(), directive.text().isEmpty() ? "" : " ", directive.text());
    } else if (statement instanceof Statement.Break) {
      put("break;");
    } else if (statement instanceof Statement.Continue) {
      put("continue;");
    } else {
      put(statement instanceof Statement.Discard ? "discard;" : ";");
    }
  }

  private void condition(@Nullable Node test) {
    put(test);
    if (test instanceof Statement) {
      out.setLength(out.length() - ";".length());
    }
  }

  /** Returns whether an {@code else} after a statement would be taken for a part of it. */
  private static boolean endsInOpenIf(Statement statement) {
    if (statement instanceof Statement.If branch) {
      return branch.alternate() == null || endsInOpenIf(branch.alternate());
    }
    return (statement instanceof Statement.For loop && endsInOpenIf(loop.body()))
        || (statement instanceof Statement.While other && endsInOpenIf(other.body()));
  }

  private static Statement body(Statement statement) {
    return statement instanceof Statement.Directive ? block(statement) : statement;
  }

  private static Statement block(Statement statement) {
    return new Statement.Block(List.of(statement));
  }

  private void braced(List<Statement> body) {
    out.append("{\n");
    lines(body, 1);
    out.append(margin()).append('}');
  }

  private void lines(List<Statement> body, int deeper) {
    indent += deeper;
    for (Statement statement : body) {
      if (!(statement instanceof Statement.Empty)) {
        put(statement instanceof Statement.Directive ? "" : margin(), statement, "\n");
      }
    }
    indent -= deeper;
  }

  private void qualified(List<Qualifier> qualifiers, @Nullable Object... rest) {
    qualifiers.forEach(qualifier -> put(qualifier, " "));
    put(rest);
  }

  private void declarators(List<Declarator> declarators) {
    out.append(declarators.isEmpty() ? "" : " ");
    separated(declarators, ", ");
    out.append(';');
  }

  private void separated(List<? extends Node> nodes, String separator) {
    for (int i = 0; i < nodes.size(); i++) {
      put(i == 0 ? "" : separator, nodes.get(i));
    }
  }

  private static String spaced(@Nullable String name) {
    return name == null ? "" : " " + name;
  }

  private String margin() {
    return "  ".repeat(indent);
  }
}

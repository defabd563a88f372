package io.effing.glsl.internal.syntax;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Lexer;
import io.effing.glsl.internal.lex.SourceText;
import io.effing.glsl.internal.lex.Vocabulary;
import io.effing.glsl.tree.Declarator;
import io.effing.glsl.tree.Expression;
import io.effing.glsl.tree.Node;
import io.effing.glsl.tree.Parameter;
import io.effing.glsl.tree.Program;
import io.effing.glsl.tree.Qualifier;
import io.effing.glsl.tree.Statement;
import io.effing.glsl.tree.SwitchCase;
import io.effing.glsl.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads statements and declarations, by recursive descent. */
public final class StatementParser {
  private final TokenCursor in;
  private final ExpressionParser expressions;

  private StatementParser(TokenCursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
  }

  public static Program parse(SourceText source) {
    StatementParser parser =
        new StatementParser(new TokenCursor(Lexer.code(source, Language.GLSL)));
    List<Statement> body = parser.sequence(parser::statement);
    if (!parser.in.at(Lexeme.END)) {
      throw parser.in.expected("a declaration");
    }
    return new Program(body);
  }

  /**
   * Directives may stand only here: anywhere else, each branch could need a tree of another shape.
   */
  private List<Statement> sequence(Supplier<Statement> element) {
    List<Statement> body = new ArrayList<>();
    while (!in.at("}") && !in.at(Lexeme.END) && !in.at("case") && !in.at("default")) {
      if (in.accept("#")) {
        String name = in.at(Lexeme.LINE_END) ? "" : in.take().text();
        body.add(new Statement.Directive(name, Lexeme.join(in.takeLine())));
      } else if (!in.accept(";")) {
        body.add(element.get());
      }
    }
    return body;
  }

  private List<Statement> braced(Supplier<Statement> element) {
    in.descend();
    in.expect("{");
    List<Statement> body = sequence(element);
    in.expect("}");
    in.ascend();
    return body;
  }

  private Statement statement() {
    in.descend();
    Statement statement =
        switch (in.peek(0).text()) {
          case "{" -> new Statement.Block(braced(this::statement));
          case "if",
              "for",
              "while",
              "do",
              "switch",
              "return",
              "break",
              "continue",
              "discard",
              "precision" ->
              afterKeyword(in.take().text());
          default -> simple();
        };
    in.ascend();
    return statement;
  }

  private Statement afterKeyword(String keyword) {
    return switch (keyword) {
      case "if" ->
          new Statement.If(
              inParentheses(expressions::expression),
              statement(),
              in.accept("else") ? statement() : null);
      case "for" -> forLoop();
      case "while" -> new Statement.While(inParentheses(this::condition), statement());
      case "do" -> {
        Statement body = statement();
        in.expect("while");
        yield ended(new Statement.DoWhile(body, inParentheses(expressions::expression)));
      }
      case "switch" -> new Statement.Switch(inParentheses(expressions::expression), cases());
      case "return" -> ended(new Statement.Return(in.at(";") ? null : expressions.expression()));
      case "break" -> ended(new Statement.Break());
      case "continue" -> ended(new Statement.Continue());
      case "discard" -> ended(new Statement.Discard());
      default -> ended(new Statement.Precision(in.name("a precision"), expressions.type()));
    };
  }

  private Statement simple() {
    if (in.accept(";")) {
      return new Statement.Empty();
    }
    return atDeclaration()
        ? declaration()
        : ended(new Statement.Evaluate(expressions.expression()));
  }

  private Statement forLoop() {
    in.expect("(");
    Statement init = simple();
    Node test = in.at(";") ? null : condition();
    in.expect(";");
    Expression update = in.at(")") ? null : expressions.expression();
    in.expect(")");
    return new Statement.For(init, test, update, statement());
  }

  private Node condition() {
    return atDeclaration()
        ? new Statement.Variables(qualifiers(), expressions.type(), List.of(declarator()))
        : expressions.expression();
  }

  private List<SwitchCase> cases() {
    in.expect("{");
    List<SwitchCase> cases = new ArrayList<>();
    while (!in.accept("}")) {
      if (!in.at("case") && !in.at("default")) {
        throw in.expected("'case', 'default' or '}'");
      }
      Expression test = in.take().is("case") ? expressions.expression() : null;
      in.expect(":");
      cases.add(new SwitchCase(test, sequence(this::statement)));
    }
    return cases;
  }

  /** Two names in a row start no expression, so there is no need to know which names are types. */
  private boolean atDeclaration() {
    return in.at("struct") || atQualifier() || (in.isName(0) && in.isName(in.pastBrackets(1)));
  }

  /** Older shaders may call a variable {@code sample} or {@code buffer}. */
  private boolean atQualifier() {
    boolean takesArguments = in.at("layout") || in.at("subroutine");
    return Vocabulary.QUALIFIERS.contains(in.peek(0).text())
        && (in.peek(1).isWord() || in.peek(1).is(takesArguments ? "(" : ";"));
  }

  private List<Qualifier> qualifiers() {
    List<Qualifier> qualifiers = new ArrayList<>();
    // Before a type and a name, any word is a qualifier: an extension's, or a macro.
    while (atQualifier() || (in.peek(0).isIdentifier() && in.isName(1) && in.isName(2))) {
      qualifiers.add(
          new Qualifier(in.take().text(), in.at("(") ? expressions.arguments() : List.of()));
    }
    return qualifiers;
  }

  private Statement declaration() {
    List<Qualifier> qualifiers = qualifiers();
    if (in.accept("struct")) {
      String name = in.at("{") ? null : in.name("the name of the struct");
      return ended(
          new Statement.Struct(qualifiers, name, braced(this::declaration), declarators()));
    }
    if (!qualifiers.isEmpty() && in.peek(1).is("{")) {
      return ended(
          new Statement.InterfaceBlock(
              qualifiers,
              in.name("the name of the block"),
              braced(this::declaration),
              in.at(";") ? null : declarator()));
    }
    if (!qualifiers.isEmpty() && (in.at(";") || in.peek(1).is(";") || in.peek(1).is(","))) {
      return ended(new Statement.Qualification(qualifiers, declarators()));
    }
    Type type = expressions.type();
    if (!in.peek(1).is("(")) {
      return ended(new Statement.Variables(qualifiers, type, declarators()));
    }
    String name = in.name("the name of the function");
    in.expect("(");
    if (in.at("void") && in.peek(1).is(")")) {
      in.take();
    }
    List<Parameter> parameters = ExpressionParser.untilClosed(in, this::parameter);
    Statement.Block body = in.accept(";") ? null : new Statement.Block(braced(this::statement));
    return new Statement.Function(qualifiers, type, name, parameters, body);
  }

  private Parameter parameter() {
    return new Parameter(
        qualifiers(),
        expressions.type(),
        in.isName(0) ? in.take().text() : null,
        expressions.sizes());
  }

  private List<Declarator> declarators() {
    List<Declarator> declarators = new ArrayList<>();
    if (!in.at(";")) {
      do {
        declarators.add(declarator());
      } while (in.accept(","));
    }
    return declarators;
  }

  private Declarator declarator() {
    if (Vocabulary.TYPES.contains(in.peek(0).text()) && in.isName(1)) {
      throw in.expected("a name or ';'");
    }
    return new Declarator(
        in.name("a name"), expressions.sizes(), in.accept("=") ? expressions.initializer() : null);
  }

  private <T> T inParentheses(Supplier<T> inner) {
    in.expect("(");
    T result = inner.get();
    in.expect(")");
    return result;
  }

  private Statement ended(Statement statement) {
    in.expect(";");
    return statement;
  }
}

package io.effing.glsl.internal.macro;

import io.effing.glsl.internal.lex.Lexeme;
import java.util.ArrayList;
import java.util.List;

/** What a {@code #define} says. */
public record Macro(
    Lexeme name, boolean takesArguments, List<String> parameters, List<Lexeme> body) {
  /** Reads what follows {@code #define}, up to and with the end of the line. */
  public static Macro parse(List<Lexeme> line) {
    Lexeme name = line.get(0);
    if (!name.isWord()) {
      throw name.expected("the name of a macro");
    }
    boolean takesArguments = line.get(1).is("(") && !line.get(1).spaced();
    List<String> parameters = new ArrayList<>();
    int next = takesArguments ? 2 : 1;
    if (takesArguments) {
      while (!line.get(next).is(")")) {
        if (!parameters.isEmpty() && !line.get(next++).is(",")) {
          throw line.get(next - 1).expected("',' or ')'");
        }
        Lexeme parameter = line.get(next++);
        if (!parameter.isWord() || parameters.contains(parameter.text())) {
          throw parameter.expected("the name of a new parameter");
        }
        if (parameters.size() == 256) {
          throw parameter.error("a macro may have at most 256 parameters");
        }
        parameters.add(parameter.text());
      }
      next++;
    }
    List<Lexeme> body = line.subList(next, line.size() - 1);
    if (!body.isEmpty() && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
      throw name.error("## needs a token on each side");
    }
    return new Macro(name, takesArguments, parameters, body);
  }

  boolean saysTheSameAs(Macro other) {
    return takesArguments == other.takesArguments
        && parameters.equals(other.parameters)
        && body.stream()
            .map(Lexeme::text)
            .toList()
            .equals(other.body.stream().map(Lexeme::text).toList());
  }
}

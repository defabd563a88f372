package io.effing.serde;

import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets Python's snake_case keys meet Java's camelCase names. */
final class CamelCase {
  private static final Pattern UNDERSCORE_LETTER = Pattern.compile("_([a-zA-Z])");

  private CamelCase() {}

  /** Converts keys at every depth. Of two keys that collide, the later value wins. */
  static @Nullable Object convertKeys(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> converted = new LinkedHashMap<>();
      map.forEach((key, member) -> converted.put(convert(key.toString()), convertKeys(member)));
      return converted;
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> converted = new ArrayList<>(list.size());
      list.forEach(element -> converted.add(convertKeys(element)));
      return converted;
    }
    return value;
  }

  private static String convert(String key) {
    return key.indexOf('_') < 0
        ? key
        : UNDERSCORE_LETTER
            .matcher(key)
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  /** Gives each property its snake_case spellings as aliases, which leaves map keys alone. */
  static final class Aliases extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public List<PropertyName> findPropertyAliases(Annotated member) {
      List<PropertyName> declared = super.findPropertyAliases(member);
      List<PropertyName> aliases = new ArrayList<>(declared == null ? List.of() : declared);
      String name = propertyName(member);
      // posXY is pos_x_y, imageURL is image_url, and line2Text is line_2_text or line2_text.
      Stream.of(
              "(?<=.)(?=[A-Z])",
              "(?<=[a-z0-9])(?=[A-Z])",
              "(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z])(?=[0-9])")
          .map(boundary -> name.replaceAll(boundary, "_").toLowerCase(Locale.ROOT))
          .filter(alias -> alias.contains("_") && !alias.equals(name))
          .distinct()
          .forEach(alias -> aliases.add(PropertyName.construct(alias)));
      return aliases;
    }

    private String propertyName(Annotated member) {
      PropertyName declared = findNameForDeserialization(member);
      if (declared != null && declared.hasSimpleName()) {
        return declared.getSimpleName();
      }
      if (member instanceof AnnotatedParameter parameter) {
        RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
        return components != null && parameter.getIndex() < components.length
            ? components[parameter.getIndex()].getName()
            : "";
      }
      return member instanceof AnnotatedMethod
          ? member.getName().replaceFirst("^(set|get|with)(?=[A-Z])", "")
          : member.getName();
    }
  }
}

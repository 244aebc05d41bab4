import static java.math.RoundingMode.HALF_UP;
import static java.math.RoundingMode.UNNECESSARY;
import static java.text.NumberFormat.*;
import static java.text.NumberFormat.Style.SHORT;
import static java.util.Locale.US;

import java.math.BigDecimal;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Prints Java's version, then a line for each case: its text for each argument, between tabs. */
class JavaFormats {
  static List<BigDecimal> values;

  public static void main(String[] arguments) {
    values = Arrays.stream(arguments).map(BigDecimal::new).toList();
    System.out.println(System.getProperty("java.version"));

    factory("java-factories", getNumberInstance(US));
    factory("java-factories", getIntegerInstance(US));
    factory("java-factories", getCurrencyInstance(US));
    factory("java-factories", getPercentInstance(US));
    factory("java-factories", getCompactNumberInstance(US, SHORT));

    setter("java-setters", format -> format.setMinimumIntegerDigits(3));
    setter("java-setters", format -> format.setMinimumFractionDigits(2));
    setter("java-setters", format -> format.setMaximumFractionDigits(1));
    setter("java-setters", format -> format.setGroupingUsed(false));
    setter("java-setters", format -> format.setRoundingMode(HALF_UP));

    setter("java-none", format -> format.setMaximumIntegerDigits(2));
    setter("java-none", format -> format.setRoundingMode(UNNECESSARY));

    field("java-fields", new FieldPosition(INTEGER_FIELD));
    field("java-fields", new FieldPosition(FRACTION_FIELD));
  }

  static void factory(String group, NumberFormat format) {
    print(format::format);
  }

  static void setter(String group, Consumer<NumberFormat> set) {
    NumberFormat format = getNumberInstance(US);
    set.accept(format);
    print(format::format);
  }

  static void field(String group, FieldPosition position) {
    print(value -> {
      getCurrencyInstance(US).format(value, new StringBuffer(), position);
      return position.getBeginIndex() + " to " + position.getEndIndex();
    });
  }

  static void print(Function<BigDecimal, String> format) {
    List<String> results = values.stream().map(value -> {
      try {
        return format.apply(value);
      } catch (ArithmeticException error) {
        return "throws ArithmeticException";
      }
    }).toList();
    System.out.println(String.join("\t", results));
  }
}

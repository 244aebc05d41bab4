import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;
import static java.text.NumberFormat.getInstance;
import static java.text.NumberFormat.getIntegerInstance;
import static java.util.Locale.GERMANY;
import static java.util.Locale.US;

import java.math.BigDecimal;
import java.util.concurrent.Callable;

/** Prints Java's version, then the result of each `show` line. */
class Sums {
  public static void main(String[] arguments) {
    System.out.println(System.getProperty("java.version"));
    show("sum", () -> new BigDecimal("1.10").add(new BigDecimal("2.20")));
    show("equal", () -> new BigDecimal("1.0").equals(new BigDecimal("1.00")));
    show("equal", () -> new BigDecimal("1.0").compareTo(new BigDecimal("1.00")));
    show("third", () -> ONE.divide(new BigDecimal(3)));
    show("third", () -> ONE.divide(new BigDecimal(3), DECIMAL128));
    show("by-zero", () -> ONE.divide(ZERO));
    show("tie", () -> new BigDecimal("2.665").setScale(2));
    show("long", () -> new BigDecimal("1e35").add(ONE));
    show("double", () -> new BigDecimal(0.1));
    show("double", () -> BigDecimal.valueOf(0.1));

    show("parse", () -> getInstance(GERMANY).parse("1.234,5"));
    show("parse", () -> getInstance(GERMANY).parse("1.5"));
    show("parse", () -> getInstance(US).parse("12 apples"));
    show("parse", () -> getInstance(US).parse("0.12345678901234567891"));
    show("parse", () -> getIntegerInstance(US).parse("3456.78"));
  }

  static void show(String group, Callable<Object> compute) {
    try {
      System.out.println(compute.call());
    } catch (Exception error) {
      System.out.println("throws " + error.getClass().getSimpleName());
    }
  }
}

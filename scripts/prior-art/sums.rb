# Prints Ruby's version, then the result of each `show` line.
require "bigdecimal"
require "bigdecimal/util"

def show(_group)
  puts yield
rescue ZeroDivisionError, ArgumentError => error
  puts "throws #{error.class}"
end

puts "#{RUBY_VERSION} (bigdecimal #{BigDecimal::VERSION})"
show("sum") { BigDecimal("1.10") + BigDecimal("2.20") }
show("equal") { BigDecimal("1.0") == BigDecimal("1.00") }
show("third") { BigDecimal(1) / 3 }
show("by-zero") { BigDecimal(1) / 0 }
show("tie") { BigDecimal("2.665").round(2) }
show("long") { BigDecimal("1e35") + 1 }
show("double") { 0.1.to_d }

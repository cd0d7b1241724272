# Prints pi to a number of places, 50 by default, from Machin's formula on big integers.

# The arc tangent of 1/x, times one.
proc arccot {x one} {
    set power [expr {$one / $x}]
    set sum 0
    for {set n 1} {$power > 0} {incr n 2} {
        incr sum [expr {($n % 4 == 1 ? 1 : -1) * ($power / $n)}]
        set power [expr {$power / ($x * $x)}]
    }
    return $sum
}

set places [expr {$argc > 0 ? [lindex $argv 0] : 50}]
set one [expr {10 ** ($places + 10)}]
set pi [expr {16 * [arccot 5 $one] - 4 * [arccot 239 $one]}]
puts 3.[string range $pi 1 $places]

# Words from a seeded generator, of which about a thousand differ.
proc randomWords {count} {
    set syllables {ba ce di fo gu ha je ki lo mu}
    set seed 1
    set words {}
    for {set i 0} {$i < $count} {incr i} {
        set word ""
        for {set j 0} {$j < 3} {incr j} {
            set seed [expr {$seed * 48271 % 2147483647}]
            append word [lindex $syllables [expr {$seed % 10}]]
        }
        lappend words $word
    }
    return $words
}

set text [join [randomWords 30000]]

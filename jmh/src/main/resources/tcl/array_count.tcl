proc main {} {
    global text
    foreach word [split $text] {
        incr counts($word)
    }
    set squares 0
    foreach word [array names counts] {
        incr squares [expr {$counts($word) * $counts($word)}]
    }
    list [array size counts] $squares $counts(badilo)
}

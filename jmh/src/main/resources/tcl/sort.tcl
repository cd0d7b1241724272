proc main {} {
    global text
    set seed 7
    set numbers {}
    for {set i 0} {$i < 30000} {incr i} {
        set seed [expr {$seed * 48271 % 2147483647}]
        lappend numbers $seed
    }
    set numbers [lsort -integer $numbers]
    set words [lsort [split $text]]
    list [lindex $numbers 0] [lindex $numbers 15000] [lindex $numbers end] [lindex $words 10000] [lindex $words 20000]
}

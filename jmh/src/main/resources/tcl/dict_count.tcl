proc main {} {
    global text
    set counts [dict create]
    foreach word [split $text] {
        dict incr counts $word
    }
    set squares 0
    dict for {word count} $counts {
        incr squares [expr {$count * $count}]
    }
    list [dict size $counts] $squares [dict get $counts badilo]
}

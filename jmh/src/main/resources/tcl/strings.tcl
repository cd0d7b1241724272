proc main {} {
    set colours {red green blue yellow}
    set page ""
    for {set i 0} {$i < 20000} {incr i} {
        set colour [lindex $colours [expr {$i % 4}]]
        append page "<li id=\"item$i\">" [string toupper $colour]
        if {$colour eq "blue"} {
            append page " ([string length $colour] letters)"
        }
        append page "</li>\n"
    }
    return "[string length $page] [string range $page end-29 end-1]"
}

# Prints the ten commonest words of some files, or of standard input.

proc tally {channel countsVar} {
    upvar 1 $countsVar counts
    while {[gets $channel line] >= 0} {
        foreach word [split [string tolower $line] " \t.,;:!?\"()"] {
            if {$word ne ""} {
                dict incr counts $word
            }
        }
    }
}

set counts {}
if {$argc == 0} {
    tally stdin counts
}
foreach name $argv {
    if {[catch {open $name} channel]} {
        puts stderr $channel
        exit 2
    }
    tally $channel counts
    close $channel
}

set ranked [lsort -stride 2 -index 1 -integer -decreasing [lsort -stride 2 $counts]]
foreach {word count} [lrange $ranked 0 19] {
    puts "$count $word"
}

# One fiftieth of the library. Each copy has its own number where this has an N between at signs.
namespace eval ::library::part@N@ {
    variable rates {standard 0.2 reduced 0.05 zero 0}

    proc wrap {text {width 1@N@}} {
        set lines {}
        set line ""
        foreach word [split $text] {
            if {$line eq ""} {
                set line $word
            } elseif {[string length "$line $word"] > $width} {
                lappend lines $line
                set line $word
            } else {
                append line " " $word
            }
        }
        return [join [lappend lines $line] |]
    }

    proc tally {words} {
        set counts [dict create part @N@]
        foreach word $words {
            dict incr counts [string tolower [string index $word 0]]
        }
        return [lsort -stride 2 $counts]
    }

    proc checksum {text} {
        set low @N@
        set high 0
        for {set i 0} {$i < 4 && $i < [string length $text]} {incr i} {
            scan [string index $text $i] %c code
            set low [expr {($low + $code) % 65521}]
            set high [expr {($high + $low) % 65521}]
        }
        return [expr {$high << 16 | $low}]
    }

    proc gross {kind {net @N@}} {
        variable rates
        if {![dict exists $rates $kind]} {
            set kind standard
        }
        return [expr {round(100 * $net * (1 + [dict get $rates $kind]))}]
    }

    proc options {arguments} {
        array set given {-count @N@ -quiet 0 rest {}}
        while {[llength $arguments] > 0} {
            set arguments [lassign $arguments first]
            switch -glob -- $first {
                -count { set arguments [lassign $arguments given(-count)] }
                -quiet { set given(-quiet) 1 }
                -* { error "unknown option \"$first\"" }
                default { lappend given(rest) $first }
            }
        }
        return [list $given(-count) $given(-quiet) [llength $given(rest)]]
    }

    proc number {text} {
        if {[catch {expr {[lindex $text 0] + @N@}} result]} {
            return [string length $text]
        }
        return $result
    }

    proc position {words {wanted fox}} {
        set sorted [lsort $words]
        set low 0
        set high [expr {[llength $sorted] - 1}]
        while {$low <= $high} {
            set middle [expr {($low + $high) / 2}]
            set order [string compare [lindex $sorted $middle] $wanted]
            if {$order == 0} {
                return [expr {$middle + @N@}]
            } elseif {$order < 0} {
                set low [expr {$middle + 1}]
            } else {
                set high [expr {$middle - 1}]
            }
        }
        return -1
    }

    proc item {text} {
        set escaped [string map {& &amp; < &lt; > &gt;} $text]
        return "<li id=\"part@N@\">[string totitle $escaped]</li>"
    }

    proc duration {label {seconds @N@961}} {
        set parts [list [lindex $label end]]
        foreach {unit size} {h 3600 m 60 s 1} {
            lappend parts [expr {$seconds / $size}]$unit
            set seconds [expr {$seconds % $size}]
        }
        return [join $parts]
    }
}

# Records what tclsh makes of the cases in some .cases files, or checks that record.
#
#   tclsh record.tcl FILE...            writes each case's outcome after it
#   tclsh record.tcl --check FILE...    changes nothing, and fails if a record is missing or wrong
#   tclsh record.tcl --answer FILE      takes each line as a script, and replaces it with its outcome
#
# A case is "?@mark ...? SCRIPT ==> OUTCOME". It goes on over the lines that start with a space or a closing brace.
# A line that starts with # is a comment, and "@@ ?@mark ...?" gives its marks to every case up to the next such line.
#
#   @code     The outcome includes the errorCode.
#   @top      It means something else as the body of a procedure. The recorder adds this mark itself.
#   @files    It works with files, in a current folder that starts out empty.
#   @manual   tclsh 8.6 cannot answer it, so the outcome is written by hand from the manual.
#   @tcl9     Likewise, and it runs under Tcl 9's rules.
#
# An outcome is "CODE ?RESULT? ?| errorCode LIST? ?| stdout TEXT?", where CODE is ok, error, return, break, continue or a
# number. Its texts have \\, \n and \uXXXX for whatever would be unclear.

proc escape {text} {
    set text [string map {\\ \\\\ \n \\n { | } { \u007c }} $text]
    set escaped ""
    while {[regexp -indices {[\u0000-\u001f\u007f-\u00a0\u2000-\u206f\ud800-\uf8ff\ufeff\ufff0-\uffff]| $} $text found]} {
        set at [lindex $found 0]
        append escaped [string range $text 0 $at-1] [format {\u%04x} [scan [string index $text $at] %c]]
        set text [string range $text $at+1 end]
    }
    return $escaped$text
}

proc capture {action channel args} {
    switch $action {
        initialize {return {initialize finalize write}}
        write {append ::output [lindex $args 0]}
    }
    return
}

proc outcome {child script marks} {
    set ::output ""
    chan configure stdout -encoding utf-8 -translation lf -buffering full
    lassign [$child eval [list apply {{script} {
        list [catch {uplevel #0 $script} result options] $result $options
    }} $script]] code result options
    flush stdout
    set text [expr {$code in {0 1 2 3 4} ? [lindex {ok error return break continue} $code] : $code}]
    if {$result ne ""} {
        append text " " [escape $result]
    }
    if {$code == 1 && "@code" in $marks} {
        append text " | errorCode " [escape [dict get $options -errorcode]]
    }
    if {$::output ne ""} {
        append text " | stdout " [escape [encoding convertfrom utf-8 $::output]]
    }
    return $text
}

proc freshOutcome {script marks} {
    set home [pwd]
    if {"@files" in $marks} {
        close [file tempfile scratch]
        file delete $scratch
        file mkdir $scratch
        cd $scratch
    }
    set child [interp create]
    # tclsh numbers objects across all its interpreters, so they are renumbered as if this were its first.
    scan [$child eval {info object namespace oo::object}] ::oo::Obj%d first
    try {
        set rest [outcome $child $script $marks]
        set renumbered ""
        while {[regexp {^(.*?::oo::Obj)(\d+?)(?!\d)(.*)$} $rest -> before number rest]} {
            append renumbered $before [expr {$number - $first + 1}]
        }
        string cat $renumbered $rest
    } finally {
        interp delete $child
        cd $home
        if {"@files" in $marks} {
            file delete -force $scratch
        }
    }
}

# A case as it should stand in its file.
proc recorded {case shared} {
    regexp {^((?:@\w+ )*)(.*)$} $case -> own script
    set marks [concat $shared $own]
    if {"@manual" in $marks || "@tcl9" in $marks} {
        return $case
    }
    set arrow [string first " ==> " $script]
    if {$arrow >= 0} {
        set script [string range $script 0 $arrow-1]
    }
    set outcome [freshOutcome $script $marks]
    if {"@top" ni $marks && [freshOutcome [list apply [list {} $script]] $marks] ne $outcome} {
        append own "@top "
    }
    return "$own$script ==> $outcome"
}

proc linesOf {path} {
    set file [open $path]
    chan configure $file -encoding utf-8
    set lines [split [read -nonewline $file] \n]
    close $file
    return $lines
}

proc save {path lines} {
    set file [open $path.new w]
    chan configure $file -encoding utf-8 -translation lf
    puts $file [join $lines \n]
    close $file
    file rename -force $path.new $path
}

# Gives the number of cases whose record was not right.
proc record {path isCheck} {
    set lines [linesOf $path]
    set shared {}
    set wrong 0
    set entries {}
    for {set at 0} {$at < [llength $lines]} {incr at} {
        set entry [lindex $lines $at]
        if {[string match @@* $entry]} {
            set shared [string range $entry 2 end]
        } elseif {$entry ne "" && ![string match #* $entry]} {
            set line [expr {$at + 1}]
            while {[regexp {^[ \}]} [lindex $lines $at+1]]} {
                append entry \n [lindex $lines [incr at]]
            }
            set right [recorded $entry $shared]
            if {$right ne $entry && $isCheck} {
                puts stderr "[file tail $path]:$line: tclsh says: $right"
                incr wrong
            }
            set entry $right
        }
        lappend entries $entry
    }
    if {!$isCheck} {
        save $path $entries
    }
    return $wrong
}

encoding system utf-8
chan push stdout capture
set wrong 0
if {[lindex $argv 0] eq "--answer"} {
    set child [interp create]
    save [lindex $argv 1] [lmap script [linesOf [lindex $argv 1]] {outcome $child $script {}}]
} else {
    set isCheck [expr {[lindex $argv 0] eq "--check"}]
    foreach path [lrange $argv $isCheck end] {
        incr wrong [record $path $isCheck]
    }
}
exit [expr {$wrong > 0}]

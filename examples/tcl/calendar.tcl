# Prints a month, given as 2024-02, or else the present one.

set month [expr {$argc > 0 ? [lindex $argv 0] : [clock format [clock seconds] -format %Y-%m]}]
set first [clock scan $month-01 -format %Y-%m-%d -gmt 1]
set next [clock add $first 1 month -gmt 1]

puts [clock format $first -format "%B %Y" -gmt 1]
puts "Mo Tu We Th Fr Sa Su"
set week [lrepeat [expr {[clock format $first -format %u -gmt 1] - 1}] "  "]
for {set day $first} {$day < $next} {set day [clock add $day 1 day -gmt 1]} {
    if {[llength $week] == 7} {
        puts [join $week]
        set week {}
    }
    lappend week [clock format $day -format %e -gmt 1]
}
puts [join $week]

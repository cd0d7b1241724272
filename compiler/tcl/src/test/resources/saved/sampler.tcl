# Every kind of body that is saved, and the commands that are compiled in line.
namespace eval shop {
    variable prices {tea 3 jam 4.5}
    proc list {} { variable prices; dict keys $prices }
    proc stock {} { llength [list] }
    namespace eval till {
        proc total {args} {
            set sum 0
            foreach {item count} $args { set sum [expr {$sum + $count * [dict get $::shop::prices $item]}] }
            return $sum
        }
    }
}
proc nothing {} {}
proc brief x {return}
proc quoted x "string toupper \$x"
if {[info commands late] eq ""} {
    proc late {} { proc inner {n} { expr {-$n} }; inner 2 }
}
proc flow {text} {
    set seen {}
    for {set i 0} {$i < [string length $text]} {incr i} {
        switch -- [string index $text $i] {
            a { continue }
            z { break }
            default { lappend seen $i }
        }
    }
    switch -glob $text { b* { append seen " b" } }
    while {[llength $seen] > 3} { set seen [lrange $seen 1 end] }
    lassign $seen first second
    lset seen 0 [lindex $seen end]
    list $first $second [lmap x $seen { string cat $x . }]
}
proc tables {} {
    set cell(k) 1
    incr cell(k) 2
    set d [dict create a 1]
    dict update d a value { incr value }
    dict with d { set a [expr {$a ** 70 % 1000 + max(1, 2)}] }
    dict for {key value} $d { dict lappend d keys $key }
    list $cell(k) [info exists cell(j)] [info exists d] $d {*}{x y} [subst {<[set key]>}]
}
proc faults {} {
    try { error boom {} {MY CODE} } trap MY {message} { set caught $message } finally { append caught ! }
    foreach word {ab c} { catch [list quoted $word] loud; append caught $loud }
    list $caught [catch { expr {1 / 0} } message] $message
}
proc unfinished {n} {
    set n [expr {$n}]
    list $n "open
}
oo::class create Shape {
    variable name
    constructor {given} { set name $given }
    destructor { lappend ::gone $name }
    method name {} { return $name }
    self method kind {} { return flat }
}
oo::class create Square
oo::define Square superclass Shape
oo::define Square constructor {side} { next square; my variable length; set length $side }
oo::define Square method area {} { my variable length; expr {$length * $length} }
oo::define Square destructor { lappend ::gone first; next }
oo::define Square {
    method name {} { string totitle [next] }
    self { method sides {} { return 4 } }
}
set square [Square new 3]
oo::objdefine $square method own {} { return mine }
set double {x {expr {2 * $x}}}
set results [list [shop::stock] [shop::till::total tea 2 jam 1] [nothing] [brief 1] [quoted q] [late]]
lappend results [flow banzai] [tables] [faults] [catch {unfinished 1} message] $message
lappend results [lsearch -inline [split $errorInfo \n] *procedure*]
lappend results [$square name] [$square area] [$square own] [Shape kind] [Square sides]
$square destroy
lappend results $gone [apply $double 4] [apply {{} {namespace current} shop}] [apply [list n { incr n }] 1]
lappend results [lsort -command {apply {{a b} {expr {$b - $a}}}} {1 3 2}] [eval { string reverse ab }]
puts [join $results |]

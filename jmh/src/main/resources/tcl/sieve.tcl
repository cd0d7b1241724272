proc main {} {
    set limit 100000
    set isPrime [lrepeat [expr {$limit + 1}] 1]
    set count 0
    for {set i 2} {$i <= $limit} {incr i} {
        if {[lindex $isPrime $i]} {
            incr count
            for {set j [expr {$i * $i}]} {$j <= $limit} {incr j $i} {
                lset isPrime $j 0
            }
        }
    }
    return $count
}

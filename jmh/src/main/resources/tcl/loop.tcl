proc main {} {
    set sum 0
    for {set i 0} {$i < 500000} {incr i} {
        set sum [expr {($sum + $i * $i) % 1000003}]
    }
    return $sum
}

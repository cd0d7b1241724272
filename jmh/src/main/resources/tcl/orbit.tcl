# One body around a fixed one, in plain variables.
proc main {} {
    set x 5.0
    set y 0.0
    set vx 0.0
    set vy 2.8
    set dt 0.01
    for {set step 0} {$step < 100000} {incr step} {
        set squared [expr {$x * $x + $y * $y}]
        set pull [expr {-40 * $dt / ($squared * sqrt($squared))}]
        set vx [expr {$vx + $x * $pull}]
        set vy [expr {$vy + $y * $pull}]
        set x [expr {$x + $dt * $vx}]
        set y [expr {$y + $dt * $vy}]
    }
    expr {$x + $y}
}

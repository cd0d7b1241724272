# A body is {x y z vx vy vz mass}.
proc advance {bodies dt} {
    set moved {}
    set i 0
    foreach body $bodies {
        lassign $body x y z vx vy vz
        set j 0
        foreach other $bodies {
            if {$i != $j} {
                set dx [expr {[lindex $other 0] - $x}]
                set dy [expr {[lindex $other 1] - $y}]
                set dz [expr {[lindex $other 2] - $z}]
                set squared [expr {$dx * $dx + $dy * $dy + $dz * $dz}]
                set pull [expr {$dt * [lindex $other 6] / ($squared * sqrt($squared))}]
                set vx [expr {$vx + $dx * $pull}]
                set vy [expr {$vy + $dy * $pull}]
                set vz [expr {$vz + $dz * $pull}]
            }
            incr j
        }
        lappend moved [list [expr {$x + $dt * $vx}] [expr {$y + $dt * $vy}] [expr {$z + $dt * $vz}] \
            $vx $vy $vz [lindex $body 6]]
        incr i
    }
    return $moved
}

proc main {} {
    set bodies {
        {0.0 0.0 0.0 0.0 0.0 0.0 40.0}
        {5.0 0.0 0.1 0.0 2.8 0.0 0.04}
        {0.0 9.5 -0.4 -2.0 0.0 0.1 0.01}
        {-19.0 0.0 0.2 0.0 -1.4 0.0 0.002}
        {0.0 -30.0 0.3 1.1 0.0 -0.1 0.002}
    }
    for {set step 0} {$step < 2000} {incr step} {
        set bodies [advance $bodies 0.01]
    }
    set sum 0.0
    foreach body $bodies {
        foreach number $body {
            set sum [expr {$sum + $number}]
        }
    }
    return $sum
}

# Loads the library with the command in $::load, calls each procedure once, and forgets it all again.
proc main {} {
    uplevel #0 $::load
    set calls 0
    set digest 0
    foreach part [lsort [namespace children ::library]] {
        foreach name [lsort [info commands ${part}::*]] {
            set result [$name {the quick brown fox}]
            scan [string index $result end] %c last
            set digest [expr {($digest * 31 + 256 * [string length $result] + $last) % 1000000007}]
            incr calls
        }
    }
    namespace delete ::library
    return "$calls $digest"
}

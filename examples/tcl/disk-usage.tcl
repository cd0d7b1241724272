# Adds up the sizes of the files under a folder, by extension.

set waiting [list [expr {$argc > 0 ? [lindex $argv 0] : "."}]]
set sizes {}
while {[llength $waiting] > 0} {
    set waiting [lassign $waiting folder]
    foreach path [glob -nocomplain -directory $folder *] {
        switch [file type $path] {
            directory {lappend waiting $path}
            file {dict incr sizes [file extension $path] [file size $path]}
        }
    }
}

foreach {extension bytes} [lsort -stride 2 $sizes] {
    puts "[expr {$extension eq "" ? "(none)" : $extension}]: $bytes bytes"
}

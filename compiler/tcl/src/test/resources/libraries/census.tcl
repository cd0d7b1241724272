# Tries to load every package of the installed Tcllib on tclsh, each in a new interpreter, and prints a line for each:
# its name, and the version that was loaded or "-". No package can reach a socket, a program or a shared library.

proc isolated {} {
    set child [interp create]
    $child eval {
        foreach command {socket exec load exit} {
            proc $command args [list error "$command has been removed"]
        }
        rename open ::tcl::OpenFile
        proc open {name args} {
            if {[string match |* $name]} {
                error "pipes have been removed"
            }
            ::tcl::OpenFile $name {*}$args
        }
        unset command
        set argv0 census
        set argv {}
    }
    return $child
}

catch {package require no-such-package}
foreach name [lsort [package names]] {
    set scripts [lmap version [package versions $name] {package ifneeded $name $version}]
    if {[string match */tcllib* $scripts]} {
        set child [isolated]
        if {[catch {$child eval [list package require $name]} outcome]} {
            puts stderr "$name: [lindex [split $outcome \n] 0]"
            set outcome -
        }
        puts "$name $outcome"
        interp delete $child
    }
}

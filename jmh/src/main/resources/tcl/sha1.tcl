# Tcllib's SHA-1 in Tcl, never an accelerator in C, on 200 KB.
package require sha1
sha1::SwitchTo tcl

set message [string repeat "Sphinx of black quartz, judge my vow.\n\t\t" 5000]

proc main {} {
    sha1::sha1 -hex $::message
}

# Tcllib's parser in Tcl, never its accelerator in C, on 200 KB of records.
package require json
json::SwitchTo tcl

set records ""
for {set i 0} {[string length $records] < 200000} {incr i} {
    append records [expr {$i ? ",\n" : ""}] [format \
        {{"id": %d, "name": "item \"%d\"", "price": %d.25, "tags": ["a", "b%d"], "sold": %s, "maker": {"city": null}}} \
        $i $i [expr {$i * 7 % 100}] [expr {$i % 9}] [expr {$i % 3 ? "true" : "false"}]]
}
set document "\[$records\]"

proc main {} {
    set records [json::json2dict $::document]
    list [llength $records] [dict get [lindex $records end] name] [dict get [lindex $records 1000] tags]
}

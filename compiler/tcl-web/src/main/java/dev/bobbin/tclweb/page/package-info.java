/** What passes between a tab and whatever shows it: events in, changes out. */
@NullMarked
package dev.bobbin.tclweb.page;

import org.jspecify.annotations.NullMarked;

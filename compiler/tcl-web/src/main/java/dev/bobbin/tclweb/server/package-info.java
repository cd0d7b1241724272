/** Serves an app to browsers: an embedded Jetty, a page, and a WebSocket for each tab. See {@link AppServer}. */
@NullMarked
package dev.bobbin.tclweb.server;

import org.jspecify.annotations.NullMarked;

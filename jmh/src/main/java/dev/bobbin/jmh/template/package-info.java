/** The pages, data and engines of the template benchmark. */
@NullMarked
package dev.bobbin.jmh.template;

import org.jspecify.annotations.NullMarked;

/** StringTemplate 4, with the API of {@code org.stringtemplate.v4}. Groups may be shared by threads; instances not. */
@NullMarked
package dev.bobbin.template;

import org.jspecify.annotations.NullMarked;

/**
 * The benchmark suites. Each is a JMH class, such as {@link dev.bobbin.jmh.Dispatch}, that declares its rows and floors
 * and is listed in {@link dev.bobbin.jmh.Main}.
 */
@NullMarked
package dev.bobbin.jmh;

import org.jspecify.annotations.NullMarked;

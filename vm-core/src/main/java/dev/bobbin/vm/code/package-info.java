/** Bytecode as data: the opcode table, both encodings, modules and their disassembly. */
@NullMarked
package dev.bobbin.vm.code;

import org.jspecify.annotations.NullMarked;

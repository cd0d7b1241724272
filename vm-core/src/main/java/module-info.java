/** The Bobbin virtual machine: instruction set, verifier, linker, dispatch loop and limits. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Agrona has no module descriptor.
module dev.bobbin.vm {
    requires jdk.unsupported;
    requires transitive org.agrona.core;
    requires org.eclipse.collections.impl;
    requires static transitive org.jspecify;

    exports dev.bobbin.vm;
    exports dev.bobbin.vm.code;
    exports dev.bobbin.vm.dialect;

    uses dev.bobbin.vm.dialect.Dialect;
}

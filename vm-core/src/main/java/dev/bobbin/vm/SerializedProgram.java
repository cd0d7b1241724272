package dev.bobbin.vm;

import dev.bobbin.vm.code.HostImport;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.HashMap;

/**
 * A {@link Program} on its way to another JVM.
 *
 * @param file the bytes of its compiled file
 * @param hosts the host functions that it imports, other than the standard ones
 */
@SuppressWarnings({"ArrayRecordComponent", "NonApiType"}) // Both are the serialized form.
record SerializedProgram(byte[] file, HashMap<String, HostFunction> hosts) implements Serializable {
    static SerializedProgram of(Program program) {
        HashMap<String, HostFunction> hosts = new HashMap<>();
        for (HostImport wanted : program.module().imports()) {
            HostFunction function = program.hosts().find(wanted.name());
            if (function != null && function != Hosts.standard().find(wanted.name())) {
                hosts.put(wanted.name(), function);
            }
        }
        return new SerializedProgram(TbcxFile.of(program).toBytes(), hosts);
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return TbcxFile.read("<serialized program>", file).link(new Hosts(hosts));
        } catch (BobbinException refused) {
            throw (InvalidObjectException) new InvalidObjectException(refused.getMessage()).initCause(refused);
        }
    }
}

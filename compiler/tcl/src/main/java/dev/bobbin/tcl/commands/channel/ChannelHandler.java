package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The command prefix behind {@code chan create} or {@code chan push}. Its methods run at the top level. */
final class ChannelHandler implements Sized {
    /** What it serves, once that exists. */
    @Nullable
    Channel channel;

    private final Interp in;
    private final TclList prefix;
    private final Value handle;
    private final Set<String> methods = new HashSet<>();

    ChannelHandler(Interp in, Value prefix, String handle) {
        this.in = in;
        this.prefix = prefix.asList();
        this.handle = Value.of(handle);
    }

    /** Learns which methods it has. */
    void initialize(boolean reads, boolean writes, Choices known, String... required) {
        Value listed = call("initialize", sides(reads, writes));
        TclList names;
        try {
            names = listed.asList();
        } catch (TclError notList) {
            throw new TclError("chan handler \"" + prefix + " initialize\" returned non-list: " + listed);
        }
        try {
            names.forEach(name -> methods.add(known.matchExactly(name)));
        } catch (TclError unknown) {
            throw new TclError("chan handler \"" + prefix + " initialize\" returned " + unknown.result);
        }
        require(methods.containsAll(Set.of(required)), "does not support all required methods");
    }

    static TclList sides(boolean reads, boolean writes) {
        return Value.of(reads ? (writes ? "read write" : "read") : writes ? "write" : "")
                .asList();
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new TclError("chan handler \"" + prefix + "\" " + otherwise);
        }
    }

    boolean has(String method) {
        return methods.contains(method);
    }

    Value call(String method, Value... arguments) {
        TclList words = new ListBuilder()
                .addAll(prefix)
                .add(method)
                .add(handle)
                .addAll(TclList.of(arguments))
                .toList();
        boolean wasBusy = setBusy(true);
        try {
            return in.run((same, none) -> {
                in.enterLater(in.globalFrame);
                return in.callLater(words.toArray());
            });
        } catch (Completion abrupt) {
            throw abrupt.isError()
                    ? abrupt
                    : new TclError("chan handler returned bad code: " + abrupt.completionCode());
        } finally {
            setBusy(wasBusy);
        }
    }

    private boolean setBusy(boolean isBusy) {
        if (channel == null) {
            return false;
        }
        boolean was = channel.isBusy;
        channel.isBusy = isBusy;
        return was;
    }

    static Value valueOf(byte[] bytes, int from, int to) {
        TextBuilder.payFor(to - from);
        return Value.of(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1));
    }

    static byte[] bytesOf(Value data) {
        String text = data.text();
        TextBuilder.payFor(text.length());
        byte[] bytes = new byte[text.length()];
        Encoding.copyLowBytes(text, 0, bytes.length, bytes, 0);
        return bytes;
    }

    @Override
    public long ownBytes() {
        return 512;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(prefix);
    }
}

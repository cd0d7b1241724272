package com.example.agrona;

import dev.bobbin.vm.Vm;
import dev.bobbin.walc.Walc;
import org.agrona.UnsafeApi;
import org.agrona.concurrent.UnsafeBuffer;

/** A host that has Agrona 2, and runs a raw stream from one of its buffers. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.out.println(UnsafeApi.class.getName());
        System.out.println(new Vm().runStream(new UnsafeBuffer(Walc.generate(Walc.parse("6 * 7")))));
    }
}

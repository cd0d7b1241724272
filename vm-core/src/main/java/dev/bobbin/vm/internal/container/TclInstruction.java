package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instruction of Tcl 9.1, which Bobbin lists and never runs. */
record TclInstruction(String name, boolean isDeprecated, List<Operand> operands) {
    /** In the order of their opcodes, from 0: the name, a star if it is deprecated, and each operand after a colon. */
    private static final String TABLE = """
            done push1*:LIT1 push:LIT4 pop dup strcat:U1 invokeStk1*:U1 invokeStk:U4 evalStk exprStk loadScalar1*:LVT1
            loadScalar:LVT4 loadScalarStk* loadArray1*:LVT1 loadArray:LVT4 loadArrayStk loadStk storeScalar1*:LVT1
            storeScalar:LVT4 storeScalarStk* storeArray1*:LVT1 storeArray:LVT4 storeArrayStk storeStk
            incrScalar1*:LVT1 incrScalarStk incrArray1*:LVT1 incrArrayStk incrStk incrScalar1Imm*:LVT1:I1
            incrScalarStkImm:I1 incrArray1Imm*:LVT1:I1 incrArrayStkImm:I1 incrStkImm:I1 jump1*:JUMP1 jump:JUMP4
            jumpTrue1*:JUMP1 jumpTrue:JUMP4 jumpFalse1*:JUMP1 jumpFalse:JUMP4 bitor bitxor bitand eq neq lt gt le ge
            lshift rshift add sub mult div mod uplus uminus bitnot not tryCvtToNumeric break continue beginCatch:U4
            endCatch pushResult pushReturnCode streq strneq strcmp strlen strindex strmatch:I1 list:U4 listIndex
            listLength appendScalar1*:LVT1 appendScalar:LVT4 appendArray1*:LVT1 appendArray:LVT4 appendArrayStk
            appendStk lappendScalar1*:LVT1 lappendScalar:LVT4 lappendArray1*:LVT1 lappendArray:LVT4 lappendArrayStk
            lappendStk lindexMulti:U4 over:U4 lsetList lsetFlat:U4 returnImm:I4:U4 expon expandStart expandStkTop:U4
            invokeExpanded listIndexImm:I4 listRangeImm:I4:I4 startCommand:JUMP4:U4 listIn listNotIn pushReturnOpts
            returnStk dictGet:U4 dictSet:U4:LVT4 dictUnset:U4:LVT4 dictIncrImm:I4:LVT4 dictAppend:LVT4
            dictLappend:LVT4 dictFirst:LVT4 dictNext:LVT4 dictUpdateStart:LVT4:AUX4 dictUpdateEnd:LVT4:AUX4
            jumpTable:AUX4 upvar:LVT4 nsupvar:LVT4 variable:LVT4 syntax:I4:U4 reverse:U4 regexp:I1 existScalar:LVT4
            existArray:LVT4 existArrayStk existStk nop returnCodeBranch1* unsetScalar:UNSET:LVT4 unsetArray:UNSET:LVT4
            unsetArrayStk:UNSET unsetStk:UNSET dictExpand dictRecombineStk dictRecombineImm:LVT4 dictExists:U4
            verifyDict strmap strfind strrfind strrangeImm:I4:I4 strrange yield coroName tailcall*:U1 currentNamespace
            infoLevelNumber infoLevelArgs resolveCmd tclooSelf tclooClass tclooNamespace tclooIsObject arrayExistsStk
            arrayExistsImm:LVT4 arrayMakeStk arrayMakeImm:LVT4 invokeReplace:U4:U1 listConcat expandDrop
            foreach_start:AUX4 foreach_step foreach_end lmap_collect strtrim strtrimLeft strtrimRight concatStk:U4
            strcaseUpper strcaseLower strcaseTitle strreplace originCmd tclooNext*:U1 tclooNextClass*:U1 yieldToInvoke
            numericType tryCvtToBoolean strclass:CLASS lappendList:LVT4 lappendListArray:LVT4 lappendListArrayStk
            lappendListStk clockRead:CLOCK dictGetDef:U4 strlt strgt strle strge lreplace:U4:LREPLACE constImm:LVT4
            constStk incrScalar:LVT4 incrArray:LVT4 incrScalarImm:LVT4:I1 incrArrayImm:LVT4:I1 tailcall:U4
            tclooNext:U4 tclooNextClass:U4 swap errorPrefixEq:U4 tclooId dictPut dictRemove isEmpty jumpTableNum:AUX4
            tailcallList tclooNextList tclooNextClassList arithSeries:U1 uplevel
            """;

    private static final List<TclInstruction> ALL = TABLE.lines()
            .flatMap(line -> Arrays.stream(line.split(" ")))
            .map(TclInstruction::parse)
            .toList();

    /** A kind of operand. Unlike the rest of the file, operands are big-endian. */
    enum Operand {
        U1(1, false),
        U4(4, false),
        I1(1, true),
        I4(4, true),
        LIT1(1, false),
        LIT4(4, false),
        LVT1(1, false),
        LVT4(4, false),
        AUX4(4, false),
        JUMP1(1, true),
        JUMP4(4, true),
        CLASS(1, false),
        CLOCK(1, false),
        UNSET(1, false),
        LREPLACE(1, false);

        final int bytes;
        private final boolean isSigned;

        Operand(int bytes, boolean isSigned) {
            this.bytes = bytes;
            this.isSigned = isSigned;
        }

        long valueAt(Bytes code, int offset) {
            long value = isSigned ? (byte) code.at(offset) : code.at(offset);
            for (int i = 1; i < bytes; i++) {
                value = value << Byte.SIZE | code.at(offset + i);
            }
            return value;
        }
    }

    /** The instruction with this opcode, or null if there is none. */
    static @Nullable TclInstruction of(int opcode) {
        return opcode < ALL.size() ? ALL.get(opcode) : null;
    }

    /** Its size in bytes, with the opcode. */
    int length() {
        int length = 1;
        for (Operand operand : operands) {
            length += operand.bytes;
        }
        return length;
    }

    private static TclInstruction parse(String entry) {
        String[] parts = entry.split(":", -1);
        return new TclInstruction(
                parts[0].replace("*", ""),
                parts[0].endsWith("*"),
                Arrays.stream(parts).skip(1).map(Operand::valueOf).toList());
    }
}

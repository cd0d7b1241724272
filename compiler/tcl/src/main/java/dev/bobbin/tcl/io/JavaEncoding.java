package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.TclError;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An encoding that the JDK supplies. It belongs to one thread. Encodings with shift states are not among them. */
final class JavaEncoding extends Encoding {
    /** Tcl's names, each with Java's if that differs. */
    private static final String NAMES =
            "ascii big5 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 cp437 cp737"
                    + " cp775 cp850 cp852 cp855 cp857 cp860 cp861 cp862 cp863 cp864 cp865 cp866 cp869"
                    + " cp874=ms874 cp932=ms932 cp936=ms936 cp949=ms949 cp950=ms950 ebcdic=cp037 euc-cn euc-jp"
                    + " euc-kr gb2312 identity=utf-8 iso8859-1 iso8859-2 iso8859-3 iso8859-4 iso8859-5"
                    + " iso8859-6 iso8859-7 iso8859-8 iso8859-9 iso8859-11=iso-8859-11 iso8859-13 iso8859-15"
                    + " iso8859-16=iso-8859-16 jis0201=JIS_X0201 koi8-r koi8-u macCentEuro=MacCentralEurope"
                    + " macCroatian macCyrillic macGreek macIceland macRoman macRomania macThai macTurkish"
                    + " macUkraine shiftjis=sjis tis-620 unicode=utf-16le utf-16=utf-16le utf-16be utf-16le"
                    + " utf-32=utf-32le utf-32be utf-32le utf-8";

    private static final Map<String, String> JAVA_NAMES = javaNames();

    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder;
    private final CharBuffer chars = CharBuffer.allocate(2);

    JavaEncoding(String name) {
        this(name, charsetOf(name));
    }

    private JavaEncoding(String name, Charset charset) {
        super(name, Arrays.equals("a%\\~".getBytes(charset), new byte[] {'a', '%', '\\', '~'}) ? 0x80 : 0);
        this.decoder = charset.newDecoder();
        this.encoder = charset.newEncoder();
    }

    private static Map<String, String> javaNames() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String entry : NAMES.split(" ", -1)) {
            int equals = entry.indexOf('=');
            names.put(
                    equals < 0 ? entry : entry.substring(0, equals),
                    entry.substring(equals + 1).replace("iso8859-", "iso-8859-"));
        }
        return names;
    }

    private static Charset charsetOf(String name) {
        String javaName = JAVA_NAMES.get(name);
        if (javaName == null || !Charset.isSupported(javaName)) {
            throw new TclError("unknown encoding \"" + name + '"', "TCL", "LOOKUP", "ENCODING", name);
        }
        return Charset.forName(javaName);
    }

    static List<String> supported() {
        return JAVA_NAMES.keySet().stream()
                .filter(name -> Charset.isSupported(JAVA_NAMES.get(name)))
                .toList();
    }

    @Override
    public Charset charset() {
        return decoder.charset();
    }

    @Override
    public int decode(byte[] bytes, int at, int end) {
        for (int size = 1; size <= MOST_BYTES; size++) {
            if (at + size > end) {
                return UNFINISHED;
            }
            ByteBuffer given = ByteBuffer.wrap(bytes, at, size);
            if (decoder.reset().decode(given, chars.clear(), false).isError()) {
                return INVALID;
            } else if (!given.hasRemaining()) {
                // Java's UTF-32 swallows a byte order mark.
                return decoded(chars.position() == 0 ? 0xFEFF : Character.codePointAt(chars.flip(), 0), size);
            }
        }
        return INVALID;
    }

    @Override
    public int encode(int codePoint, byte[] bytes, int at) {
        chars.clear().limit(Character.toChars(codePoint, chars.array(), 0));
        ByteBuffer made = ByteBuffer.wrap(bytes, at, MOST_BYTES);
        return encoder.reset().encode(chars, made, true).isUnderflow() ? made.position() : INVALID;
    }
}

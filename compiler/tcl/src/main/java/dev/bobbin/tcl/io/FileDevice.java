package dev.bobbin.tcl.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** An open file. */
final class FileDevice extends Device {
    private final FileChannel file;

    FileDevice(FileChannel file) {
        this.file = file;
    }

    @Override
    public int read(byte[] bytes, int at, int most) throws IOException {
        return Math.max(0, file.read(ByteBuffer.wrap(bytes, at, most)));
    }

    @Override
    public void write(byte[] bytes, int count) throws IOException {
        ByteBuffer left = ByteBuffer.wrap(bytes, 0, count);
        while (left.hasRemaining()) {
            file.write(left);
        }
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        long target = offset + (origin == Origin.START ? 0 : origin == Origin.END ? file.size() : file.position());
        if (target < 0) {
            throw Posix.EINVAL.exception();
        } else if (offset != 0 || origin != Origin.CURRENT) {
            file.position(target);
        }
        return target;
    }

    @Override
    public void truncate(long length) throws IOException {
        long offset = file.position();
        if (length > file.size()) {
            file.write(ByteBuffer.allocate(1), length - 1);
        }
        file.truncate(length).position(offset);
    }

    @Override
    public void release() throws IOException {
        file.close();
    }
}

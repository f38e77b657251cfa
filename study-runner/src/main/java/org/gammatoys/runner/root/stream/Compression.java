package org.gammatoys.runner.root.stream;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.openhft.hashing.LongHashFunction;
import org.gammatoys.input.InputException;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** Unpacks a record: blocks of up to 16 MB, each with a header that gives its algorithm and both its sizes. */
final class Compression {
    /** LZMA's highest level needs 65 MB. */
    private static final int MAX_LZMA_KILOBYTES = 80 << 10;

    private final Storage storage;

    /** Without it, each basket would allocate LZMA's dictionary anew. */
    private final ArrayCache dictionaries = new BasicArrayCache();

    private record Block(String algorithm, Cursor packed, int length) {}

    Compression(Storage storage) {
        this.storage = storage;
    }

    Cursor unpack(Cursor stored, long length) {
        List<Block> blocks = new ArrayList<>();
        long total = 0;
        while (total < length) {
            String algorithm = stored.text(2);
            stored.skip(1);
            int packed = size(stored);
            int unpacked = size(stored);
            stored.require(unpacked > 0, "has an empty block");
            blocks.add(new Block(algorithm, stored.slice(packed), unpacked));
            total += unpacked;
        }
        stored.require(total == length, "has blocks that do not add up to its length");
        byte[] out = storage.allocate(length, stored.what());
        int at = 0;
        for (Block block : blocks) {
            stored.require(unpack(block, out, at) == block.length, "does not unpack to its length");
            at += block.length;
        }
        return new Cursor(storage, ByteBuffer.wrap(out), stored.what());
    }

    private static int size(Cursor header) {
        return header.uint8() | header.uint8() << 8 | header.uint8() << 16;
    }

    private int unpack(Block block, byte[] out, int at) {
        try {
            return switch (block.algorithm) {
                case "ZL" -> zlib(block, out, at);
                case "XZ" -> lzma(block, out, at);
                case "L4" -> lz4(block, out, at);
                case "ZS" -> with(new ZstdDecompressor(), block, out, at);
                case "CS" ->
                    throw storage.error(block.packed.what()
                            + " has ROOT's old compression, which is not supported; rewrite the file with hadd -f101");
                default -> throw block.packed.damaged("names an unknown compression");
            };
        } catch (InputException e) {
            throw e;
        } catch (IOException | DataFormatException | RuntimeException e) {
            // The decoders report bad data with unchecked exceptions of several kinds.
            throw block.packed.damaged("cannot be decompressed");
        }
    }

    private static int zlib(Block block, byte[] out, int at) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(block.packed.rest());
            int length = inflater.inflate(out, at, block.length);
            // Only the end of the stream has the checksum.
            return length + inflater.inflate(new byte[1]) + (inflater.finished() ? 0 : block.length + 1);
        } finally {
            inflater.end();
        }
    }

    private int lzma(Block block, byte[] out, int at) throws IOException {
        ByteBuffer packed = block.packed.rest();
        try (InputStream in = new SingleXZInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.remaining()),
                MAX_LZMA_KILOBYTES,
                dictionaries)) {
            return in.readNBytes(out, at, block.length) + (in.read() < 0 ? 0 : 1);
        }
    }

    private static int lz4(Block block, byte[] out, int at) {
        long checksum = block.packed.int64();
        block.packed.require(checksum == LongHashFunction.xx().hashBytes(block.packed.rest()), "fails its checksum");
        return with(new Lz4Decompressor(), block, out, at);
    }

    private static int with(Decompressor decoder, Block block, byte[] out, int at) {
        ByteBuffer packed = block.packed.rest();
        return decoder.decompress(packed.array(), packed.arrayOffset(), packed.remaining(), out, at, block.length);
    }
}

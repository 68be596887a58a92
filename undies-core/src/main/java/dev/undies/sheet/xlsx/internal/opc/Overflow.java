package dev.undies.sheet.xlsx.internal.opc;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The room that a sheet's {@link Spool}s share: a budget of memory and, past that, one temporary file. The file is its
 * owner's alone, is encrypted with a key that never leaves memory, and on Unix has no name from the moment it is open.
 */
public final class Overflow {
    static final int CHUNK = 32 * 1024;

    private static final int BUDGET = 4 * 1024 * 1024;

    /** Bytes that have been put away. */
    interface Chunk {
        byte[] read();
    }

    private int held;
    private @Nullable FileChannel file;
    private @Nullable SecretKey key;
    private long fileSize;

    /** Takes over the array. */
    Chunk store(byte[] bytes) {
        if (held + bytes.length <= BUDGET) {
            held += bytes.length;
            return () -> bytes;
        }
        long position = fileSize;
        int length = bytes.length;
        fileSize += length;
        try {
            FileChannel channel = open();
            ByteBuffer encrypted = ByteBuffer.wrap(crypt(bytes, position));
            while (encrypted.hasRemaining()) {
                channel.write(encrypted, position + encrypted.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return () -> load(position, length);
    }

    /** Forgets all that was stored, and removes the file. */
    public void clear() {
        FileChannel open = file;
        held = 0;
        fileSize = 0;
        file = null;
        key = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            System.getLogger("dev.undies.sheet").log(System.Logger.Level.WARNING, "Closing a temporary file failed", e);
        }
    }

    private byte[] load(long position, int length) {
        ByteBuffer encrypted = ByteBuffer.allocate(length);
        try {
            while (encrypted.hasRemaining()) {
                if (requireNonNull(file).read(encrypted, position + encrypted.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return crypt(encrypted.array(), position);
    }

    /** A file that is its owner's alone, and is removed when it is closed. */
    public static FileChannel openTemporaryFile() throws IOException {
        Path path = Files.createTempFile("undies", ".tmp");
        try {
            return FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    private FileChannel open() throws IOException {
        if (file == null) {
            byte[] secret = new byte[16];
            new SecureRandom().nextBytes(secret);
            key = new SecretKeySpec(secret, "AES");
            file = openTemporaryFile();
        }
        return file;
    }

    /** In counter mode, the same step encrypts and decrypts. */
    private byte[] crypt(byte[] bytes, long position) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    key,
                    new IvParameterSpec(
                            ByteBuffer.allocate(16).putLong(position).array()));
            return cipher.doFinal(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The JDK has no AES in counter mode", e);
        }
    }

    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "The sheet has more than 4 MB of images, comments, links and rules, and a temporary file for them in "
                        + System.getProperty("java.io.tmpdir") + " failed. Make room there, or set java.io.tmpdir.",
                cause);
    }
}

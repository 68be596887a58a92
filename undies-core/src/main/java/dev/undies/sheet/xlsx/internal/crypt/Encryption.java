package dev.undies.sheet.xlsx.internal.crypt;

import static java.util.Objects.requireNonNull;

import dev.undies.output.OutputException;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import org.apache.poi.poifs.crypt.ChainingMode;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** Encrypts a package with POI. What is written goes to temporary files, always encrypted, and reaches the caller's stream at the end. */
public final class Encryption extends OutputStream {
    /** POI counts the bytes in an int, and its container needs some more. */
    private static final long MAX_SIZE = 2_000_000_000L;

    private final OutputStream target;
    private final Container container = new Container();
    private @Nullable OutputStream encrypting;
    private long size;

    /** POI's own container is held in memory, or else maps each of its blocks by itself. */
    private static final class Container extends POIFSFileSystem {
        @Override
        protected void createNewDataSource() {
            _data = new PagedFile();
        }
    }

    public Encryption(OutputStream target, String password) {
        this.target = target;
        Encryptor encryptor = new EncryptionInfo(
                        EncryptionMode.agile, CipherAlgorithm.aes256, HashAlgorithm.sha512, -1, -1, ChainingMode.cbc)
                .getEncryptor();
        encryptor.confirmPassword(password);
        try {
            encrypting = encryptor.getDataStream(container);
        } catch (IOException | GeneralSecurityException e) {
            release();
            throw failure(e);
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        size += length;
        if (size > MAX_SIZE) {
            throw new IllegalStateException("An XLSX file with a password holds at most 2 GB; split the export.");
        }
        try {
            requireNonNull(encrypting).write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Sends the whole file. */
    public void finish() {
        try {
            endEncrypting();
        } catch (IOException e) {
            throw failure(e);
        }
        try {
            container.writeFilesystem(target);
            target.flush();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    /** Removes the temporary files. POI removes its own only when its stream is closed. */
    public void release() {
        try (container) {
            endEncrypting();
        } catch (IOException | RuntimeException e) {
            System.getLogger("dev.undies.sheet")
                    .log(System.Logger.Level.WARNING, "Removing a temporary file failed", e);
        }
    }

    private void endEncrypting() throws IOException {
        OutputStream open = encrypting;
        encrypting = null;
        if (open != null) {
            open.close();
        }
    }

    private static IllegalStateException failure(Exception cause) {
        return new IllegalStateException(
                "Encrypting the workbook in " + System.getProperty("java.io.tmpdir")
                        + " failed. Make room there, or set java.io.tmpdir.",
                cause);
    }
}

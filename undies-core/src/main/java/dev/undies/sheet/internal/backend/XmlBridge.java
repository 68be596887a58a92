package dev.undies.sheet.internal.backend;

import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import dev.undies.output.internal.Output;
import java.io.OutputStream;

/**
 * Lets the {@link Xml} builder and a back end's cell loop take turns on one {@link Output}. Flushing the builder only
 * moves its bytes there, and so never sends anything early.
 */
public final class XmlBridge extends OutputStream {
    private final Output out;

    private XmlBridge(Output out) {
        this.out = out;
    }

    public static Xml on(Output out, Options options) {
        return Xml.to(new XmlBridge(out), options);
    }

    @Override
    public void write(int b) {
        out.write((char) b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        out.write(bytes, offset, length);
    }
}

package dev.undies.sheet.xlsx.internal.opc;

import org.jspecify.annotations.Nullable;

/** Elements of one kind that are written as they come, and copied into their part when it is their turn. */
public final class SpooledElements {
    private final OpcPackage parts;
    private @Nullable Spool spool;
    private @Nullable PartXml xml;
    private int count;

    public SpooledElements(OpcPackage parts) {
        this.parts = parts;
    }

    /** Counts one more, and returns where to write it. */
    public PartXml add() {
        if (xml == null) {
            spool = new Spool(parts.overflow);
            xml = parts.xmlTo(spool);
        }
        count++;
        return xml;
    }

    public int count() {
        return count;
    }

    /** {@code x} is the open part. */
    public void copyTo(PartXml x) {
        if (xml != null && spool != null) {
            xml.finish();
            x.flush();
            spool.read().copy(Long.MAX_VALUE, parts.out);
        }
    }

    /** Writes them inside a new element, unless there are none. */
    public void copyInto(PartXml x, String parent, boolean withCount) {
        if (count > 0) {
            x.element(parent).attr("count", withCount ? count : null).with(() -> copyTo(x));
        }
    }
}

package dev.undies.spring.support;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/** A response's content as it arrives: gunzipped if it says so, and unzipped if it is an XLSX. */
public final class Body {
    private Body() {}

    public static InputStream decoded(HttpResponse<InputStream> response) throws IOException {
        return Client.header(response, "Content-Encoding").equals("gzip")
                ? new GZIPInputStream(response.body())
                : response.body();
    }

    /** A ZIP's entries come one after the other. */
    public static InputStream text(HttpResponse<InputStream> response) throws IOException {
        if (!Client.header(response, "Content-Type").contains("spreadsheetml")) {
            return decoded(response);
        }
        ZipInputStream zip = new ZipInputStream(decoded(response));
        return new InputStream() {
            @Override
            public int read() throws IOException {
                int next = zip.read();
                return next >= 0 || zip.getNextEntry() == null ? next : read();
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }
}

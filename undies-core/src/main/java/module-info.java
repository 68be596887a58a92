/** Streams HTML, XML, text and Excel workbooks from plain Java into an output stream. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.undies {
    requires java.sql;
    requires java.compiler;
    requires static org.apache.poi.poi;
    requires static org.jspecify;
    requires static io.soabase.recordbuilder.core;

    exports dev.undies;
    exports dev.undies.data;
    exports dev.undies.markup;
    exports dev.undies.output;
    exports dev.undies.sheet;
    exports dev.undies.sheet.choice;
    exports dev.undies.sheet.csv;
    exports dev.undies.sheet.xls;
    exports dev.undies.sheet.xlsx;
    exports dev.undies.sheet.xmlss;
    exports dev.undies.template;
    exports dev.undies.data.internal to
            dev.undies.spring;
    exports dev.undies.markup.internal to
            dev.undies.spring;
    exports dev.undies.output.internal.live to
            dev.undies.spring;
    exports dev.undies.output.internal.deflate to
            dev.undies.spring;
}

package dev.undies.benchmarks.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.workload.Order;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** XML Spreadsheet through the JDK's writer. On a buffered Writer it is several times faster than on a bare stream. */
final class StaxExport {
    private static final String SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet";

    private final XMLStreamWriter xml;

    private StaxExport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(List<Order> orders, OutputStream out) throws XMLStreamException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 32 * 1024);
        new StaxExport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer)).writeWorkbook(orders);
    }

    private void writeWorkbook(List<Order> orders) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeProcessingInstruction("mso-application", "progid=\"Excel.Sheet\"");
        xml.writeStartElement("Workbook");
        xml.writeAttribute("xmlns", SPREADSHEET);
        xml.writeAttribute("xmlns:ss", SPREADSHEET);
        xml.writeStartElement("Styles");
        xml.writeStartElement("Style");
        xml.writeAttribute("ss:ID", "s1");
        xml.writeEmptyElement("NumberFormat");
        xml.writeAttribute("ss:Format", Order.DATE_FORMAT);
        xml.writeEndElement();
        xml.writeEndElement();
        xml.writeStartElement("Worksheet");
        xml.writeAttribute("ss:Name", "Orders");
        xml.writeStartElement("Table");
        xml.writeStartElement("Row");
        for (String header : Order.HEADERS) {
            cell("String", header, false);
        }
        xml.writeEndElement();
        for (Order order : orders) {
            writeRow(order);
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void writeRow(Order order) throws XMLStreamException {
        xml.writeStartElement("Row");
        cell("Number", Long.toString(order.id()), false);
        cell("String", order.customer(), false);
        cell("String", order.city(), false);
        cell("String", order.product(), false);
        cell("Number", Integer.toString(order.quantity()), false);
        cell("Number", order.price().toString(), false);
        cell("Number", Double.toString(order.discount()), false);
        cell("DateTime", order.date() + "T00:00:00.000", true);
        cell("Boolean", order.paid() ? "1" : "0", false);
        cell("String", order.note(), false);
        xml.writeEndElement();
    }

    private void cell(String type, String value, boolean date) throws XMLStreamException {
        xml.writeStartElement("Cell");
        if (date) {
            xml.writeAttribute("ss:StyleID", "s1");
        }
        xml.writeStartElement("Data");
        xml.writeAttribute("ss:Type", type);
        xml.writeCharacters(value);
        xml.writeEndElement();
        xml.writeEndElement();
    }
}

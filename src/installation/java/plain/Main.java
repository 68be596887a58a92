package plain;

import dev.undies.data.Columns;
import dev.undies.markup.Html;
import dev.undies.output.Outputs;
import dev.undies.sheet.Cell;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import java.nio.file.Path;
import java.util.List;

final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Columns<String> columns = Columns.<String>empty().add("Text", text -> Cell.of(text));
        Outputs.writeFile(
                Path.of(arguments[0]),
                out -> Workbook.write(Xlsx.FORMAT, out, book -> book.table("Texts", columns, List.of("<one>"))));
        Html.write(System.out, h -> h.p().id("xls").text("<", Xls.isAvailable(), ">"));
    }
}

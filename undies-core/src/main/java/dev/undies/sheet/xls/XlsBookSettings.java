package dev.undies.sheet.xls;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hpsf.CustomProperties;
import org.apache.poi.hpsf.DocumentSummaryInformation;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Which sheets show, and the document's properties. */
@SuppressWarnings("JavaUtilDate") // POI takes nothing else.
final class XlsBookSettings {
    private final HSSFWorkbook workbook;
    private final BookView book;

    XlsBookSettings(HSSFWorkbook workbook, BookView book) {
        this.workbook = workbook;
        this.book = book;
    }

    void apply() {
        workbook.setActiveSheet(book.activeIndex());
        workbook.setSelectedTab(book.activeIndex());
        for (WholeSheet sheet : book.sheets()) {
            workbook.setSheetVisibility(
                    sheet.number() - 1, XlsChoices.of(sheet.view().get(ViewKeys.VISIBILITY)));
        }
        workbook.setForceFormulaRecalculation(true);

        // POI warns about a workbook that has none.
        workbook.createInformationProperties();
        if (!book.properties().equals(Settings.NONE)) {
            applyProperties();
        }
    }

    private void applyProperties() {
        SummaryInformation summary = workbook.getSummaryInformation();
        DocumentSummaryInformation document = workbook.getDocumentSummaryInformation();
        // The default code page would lose every letter outside western Europe.
        Stream.of(summary, document)
                .forEach(set -> set.getFirstSection().setCodepage(org.apache.poi.util.CodePageUtil.CP_UNICODE));
        ifSet(BookKeys.TITLE, summary::setTitle);
        ifSet(BookKeys.SUBJECT, summary::setSubject);
        ifSet(BookKeys.AUTHOR, summary::setAuthor);
        ifSet(BookKeys.KEYWORDS, summary::setKeywords);
        ifSet(BookKeys.DESCRIPTION, summary::setComments);
        ifSet(BookKeys.CREATED, created -> summary.setCreateDateTime(java.util.Date.from(created)));
        ifSet(BookKeys.CATEGORY, document::setCategory);
        ifSet(BookKeys.MANAGER, document::setManager);
        ifSet(BookKeys.COMPANY, document::setCompany);
        ifSet(BookKeys.CUSTOM, entries -> {
            CustomProperties custom = new CustomProperties();
            custom.setCodepage(org.apache.poi.util.CodePageUtil.CP_UNICODE);
            entries.forEach(entry -> custom.put(
                    entry.getKey(),
                    entry.getValue() instanceof Instant instant ? java.util.Date.from(instant) : entry.getValue()));
            document.setCustomProperties(custom);
        });
    }

    private <T> void ifSet(Key<T> key, Consumer<T> setter) {
        if (book.properties().has(key)) {
            setter.accept(book.properties().get(key));
        }
    }
}

package dev.undies.sheet.xls;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.SetupKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.internal.page.ViewKeys;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hpsf.CustomProperties;
import org.apache.poi.hpsf.DocumentSummaryInformation;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.PasswordRecord;
import org.apache.poi.hssf.record.ProtectRecord;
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
        workbook.setSelectedTabs(book.sheets().stream()
                .filter(book::isSelected)
                .map(sheet -> sheet.number() - 1)
                .toList());
        applySetup(book.setup());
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

    private void applySetup(Settings setup) {
        InternalWorkbook records = workbook.getInternalWorkbook();
        if (setup.has(SetupKeys.WIDTH)) {
            records.getWindowOne().setWidth((short) Math.min(Short.MAX_VALUE, setup.get(SetupKeys.WIDTH)));
            records.getWindowOne().setHeight((short) Math.min(Short.MAX_VALUE, setup.get(SetupKeys.HEIGHT)));
        }
        Optional.ofNullable(setup.find(SetupKeys.FIRST_TAB)).ifPresent(workbook::setFirstVisibleTab);
        Optional.ofNullable(setup.find(SetupKeys.TAB_RATIO))
                .ifPresent(ratio -> records.getWindowOne().setTabWidthRatio(ratio.shortValue()));
        if (setup.has(SetupKeys.ITERATIONS)) {
            book.sheets()
                    .forEach(sheet -> new XlsRecords(workbook.getSheetAt(sheet.number() - 1))
                            .iterate(setup.get(SetupKeys.ITERATIONS), setup.get(SetupKeys.ITERATION_CHANGE)));
        }
        ((ProtectRecord) records.findFirstRecordBySid(ProtectRecord.sid))
                .setProtect(setup.is(SetupKeys.LOCK_STRUCTURE));
        Optional.ofNullable(setup.find(SetupKeys.PASSWORD))
                .ifPresent(password -> ((PasswordRecord) records.findFirstRecordBySid(PasswordRecord.sid))
                        .setPassword(ProtectionSpec.hash(password)));
        if (setup.is(SetupKeys.READ_ONLY_RECOMMENDED)) {
            records.getFileSharing().setReadOnly((short) 1);
            records.getFileSharing().setUsername("");
        }
    }

    private void applyProperties() {
        if (book.properties().has(BookKeys.LINK_BASE)) {
            book.reporter().leftOut("The bases of links");
        }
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
        ifSet(BookKeys.STATUS, document::setContentStatus);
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

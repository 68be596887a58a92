package dev.undies.sheet.xls;

import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.FilterSpec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.model.InternalSheet;
import org.apache.poi.hssf.record.AutoFilterInfoRecord;
import org.apache.poi.hssf.record.CalcCountRecord;
import org.apache.poi.hssf.record.DeltaRecord;
import org.apache.poi.hssf.record.IterationRecord;
import org.apache.poi.hssf.record.UnknownRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** The records that POI has no method for, as Microsoft's specification [MS-XLS] lays them out. */
final class XlsRecords {
    private static final int SELECTION = 0x001D;
    private static final int FILTER_MODE = 0x009B;
    private static final int AUTO_FILTER = 0x009E;
    private static final int SHEET_EXT = 0x0862;
    private static final int SHEET_EXT_SIZE = 20;
    private static final int OPERAND_SIZE = 10;

    private final InternalSheet sheet;

    XlsRecords(HSSFSheet sheet) {
        this.sheet = sheet.getSheet();
    }

    void setTabColor(short index) {
        insert(
                sheet.getRecords().size() - 1,
                SHEET_EXT,
                buffer().putShort((short) SHEET_EXT)
                        .put(new byte[10])
                        .putInt(SHEET_EXT_SIZE)
                        .putInt(index));
    }

    void select(CellRangeAddress range, CellRangeAddress active) {
        int at = sheet.getRecords().indexOf(sheet.getSelection());
        sheet.getRecords().remove(at);
        insert(
                at,
                SELECTION,
                buffer().put(sheet.getSelection().getPane())
                        .putShort((short) active.getFirstRow())
                        .putShort((short) active.getFirstColumn())
                        .putShort((short) 0)
                        .putShort((short) 1)
                        .putShort((short) range.getFirstRow())
                        .putShort((short) range.getLastRow())
                        .put((byte) range.getFirstColumn())
                        .put((byte) range.getLastColumn()));
    }

    void iterate(int times, double change) {
        ((CalcCountRecord) sheet.findFirstRecordBySid(CalcCountRecord.sid)).setIterations((short) times);
        ((IterationRecord) sheet.findFirstRecordBySid(IterationRecord.sid)).setIteration(true);
        sheet.getRecords().set(sheet.findFirstRecordLocBySid(DeltaRecord.sid), new DeltaRecord(change));
    }

    /** POI has already added the filter itself. */
    void addConditions(FilterSpec filter, Reporter reporter) {
        int info = sheet.findFirstRecordLocBySid(AutoFilterInfoRecord.sid);
        int next = info + 1;
        for (Map.Entry<Integer, FilterSpec.Criterion> entry : filter.criteria().entrySet()) {
            ByteBuffer bytes =
                    buffer().putShort((short) (entry.getKey() - filter.area().left()));
            if (entry.getValue() instanceof FilterSpec.Rank rank) {
                insert(
                        next++,
                        AUTO_FILTER,
                        bytes.putShort((short) (1 << 4
                                        | (rank.top() ? 1 << 5 : 0)
                                        | (rank.percent() ? 1 << 6 : 0)
                                        | rank.count() << 7))
                                .put(new byte[2 * OPERAND_SIZE]));
            } else if (FilterSpec.asTests(entry.getValue()).tests().size() > 2) {
                reporter.leftOut("Filter conditions with more than two values");
            } else {
                insert(next++, AUTO_FILTER, withTests(bytes, FilterSpec.asTests(entry.getValue())));
            }
        }
        if (next > info + 1) {
            insert(info, FILTER_MODE, buffer());
        }
    }

    private static ByteBuffer withTests(ByteBuffer bytes, FilterSpec.Tests tests) {
        bytes.putShort((short) (tests.both() || tests.tests().size() == 1 ? 0 : 1));
        List<String> texts = new ArrayList<>();
        for (FilterSpec.Test test : tests.tests()) {
            String operand = Checks.cut(test.operand(), 255);
            byte sign = signOf(test.comparison());
            if (operand.isEmpty()) {
                bytes.put((byte) (test.comparison() == ConditionSpec.Comparison.EQUAL ? 0x0C : 0x0E))
                        .put(sign)
                        .putLong(0);
            } else if (operand.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
                bytes.put((byte) 4).put(sign).putDouble(Double.parseDouble(operand));
            } else {
                bytes.put((byte) 6)
                        .put(sign)
                        .putInt(0)
                        .put((byte) operand.length())
                        .put((byte) (operand.matches("(?s).*[*?].*") ? 0 : 1))
                        .putShort((short) 0);
                texts.add(operand);
            }
        }
        bytes.put(new byte[(2 - tests.tests().size()) * OPERAND_SIZE]);
        texts.forEach(text -> bytes.put((byte) 1).put(text.getBytes(StandardCharsets.UTF_16LE)));
        return bytes;
    }

    private static byte signOf(ConditionSpec.Comparison comparison) {
        return switch (comparison) {
            case LESS_THAN -> 1;
            case EQUAL -> 2;
            case LESS_THAN_OR_EQUAL -> 3;
            case GREATER_THAN -> 4;
            case NOT_EQUAL -> 5;
            case GREATER_THAN_OR_EQUAL -> 6;
            case BETWEEN, NOT_BETWEEN -> throw new IllegalStateException("A filter holds a span as two tests");
        };
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(2048).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void insert(int at, int type, ByteBuffer bytes) {
        byte[] data = new byte[bytes.position()];
        bytes.get(0, data);
        sheet.getRecords().add(at, new UnknownRecord(type, data));
    }
}

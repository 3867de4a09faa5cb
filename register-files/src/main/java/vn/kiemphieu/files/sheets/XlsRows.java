package vn.kiemphieu.files.sheets;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** The rows of one .xls sheet. The format allows cells in any order, so the sheet is gathered first. */
final class XlsRows extends Rows {
    private final RecordFactoryInputStream records;
    private final int sheet;
    private final NumberStyles styles;
    private final TreeMap<Integer, Row> rows = new TreeMap<>();
    private final BitSet hidden = new BitSet();
    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean gathered;

    XlsRows(RecordFactoryInputStream records, int sheet, NumberStyles styles) {
        this.records = records;
        this.sheet = sheet;
        this.styles = styles;
    }

    @Override
    @Nullable
    Row parse() throws IOException {
        if (!gathered) {
            gather();
            gathered = true;
        }
        Map.Entry<Integer, Row> first = rows.pollFirstEntry();
        return first == null ? null : first.getValue();
    }

    /** The workbook's own records come first and then each sheet's, within which a chart's may nest. */
    private void gather() throws UnreadableFile {
        int current = -2;
        int depth = 0;
        for (Object record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord) {
                current += depth++ == 0 ? 1 : 0;
            } else if (record instanceof EOFRecord) {
                if (--depth == 0 && current == sheet) {
                    return;
                }
            } else if (record instanceof SSTRecord table) {
                strings = table;
            } else if (current == sheet && depth == 1) {
                take(record);
            }
        }
        throw new UnreadableFile(FileFault.DAMAGED, 0);
    }

    private void take(Object record) {
        if (record instanceof RowRecord row) {
            hidden.set(row.getRowNumber(), row.getZeroHeight());
        } else if (record instanceof LabelSSTRecord label) {
            put(label, strings.getString(label.getSSTIndex()).getString());
        } else if (record instanceof LabelRecord label) {
            put(label, label.getValue());
        } else if (record instanceof NumberRecord number) {
            styles.put(rowOf(number), number.getColumn(), number.getValue(), number.getXFIndex());
        } else if (record instanceof BoolErrRecord other) {
            put(other, other.isError() ? "#N/A" : String.valueOf(other.getBooleanValue()));
        } else if (record instanceof FormulaRecord formula) {
            CellType type = formula.getCachedResultTypeEnum();
            if (type == CellType.NUMERIC) {
                styles.put(rowOf(formula), formula.getColumn(), formula.getValue(), formula.getXFIndex());
            } else if (type == CellType.STRING) {
                awaitingText = formula;
            } else {
                put(formula, "#N/A");
            }
        } else if (record instanceof StringRecord text && awaitingText != null) {
            put(awaitingText, text.getString());
            awaitingText = null;
        }
    }

    private void put(CellValueRecordInterface cell, String text) {
        rowOf(cell).put(cell.getColumn(), text);
    }

    private Row rowOf(CellValueRecordInterface cell) {
        return rows.computeIfAbsent(cell.getRow(), index -> new Row(index + 1, hidden.get(index)));
    }

    @Override
    public void close() {}
}

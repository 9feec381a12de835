package org.coldbench.ui.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.junit.jupiter.api.Test;

class RowsTest {
    private static final Dataset DATA = new Dataset(
            "t", List.of(Column.of("x", 3, 1, Double.NaN, 1, -2), Column.of("y", 0.1234567891, 20, 30, 40, 50)));

    private static List<Integer> numbers(Rows rows) {
        return IntStream.range(0, rows.count()).mapToObj(rows::number).toList();
    }

    @Test
    void sortingIsStableAndPutsMissingValuesLast() {
        assertEquals(List.of(5, 2, 4, 1, 3), numbers(Rows.of(DATA).sortedBy(0, false)));
        assertEquals(List.of(1, 2, 4, 5, 3), numbers(Rows.of(DATA).sortedBy(0, true)));
    }

    @Test
    void filteredRowsKeepTheirNumbers() {
        Rows rows = Rows.where(DATA, "y > 25").sortedBy(1, true);
        assertEquals(List.of(5, 4, 3), numbers(rows));
        assertArrayEquals(new double[] {50, 40, 30}, rows.toDataset().values("y"));
    }

    @Test
    void aFilterOnAnUnknownColumnNamesIt() {
        assertTrue(assertThrows(InputException.class, () -> Rows.where(DATA, "depth > 1"))
                .getMessage()
                .contains("'depth'"));
    }

    @Test
    void cellsAreRoundedButCopiesKeepEveryDigit() {
        assertEquals("0.123", Rows.of(DATA).cell(0, 1, 3));
        assertEquals("x\ty\n3\t0.1234567891\n1\t20\n\t30\n", Rows.of(DATA).asText(0, 2));
    }
}

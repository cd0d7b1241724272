package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.WidgetType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A list of items, of which one may be chosen. All its changes between two batches merge into one splice. */
final class Listbox extends Widget {
    private static final int NONE = -1;
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final List<String> items = new ArrayList<>();
    private @Nullable Lineage lineage;
    private long itemBytes;

    /** The item that was last chosen or asked for, which may come only later; or null. */
    private @Nullable String wanted;

    private int shownSize;

    // How many items at each end are as they were last shown.
    private int shownHead = Integer.MAX_VALUE;
    private int shownTail = Integer.MAX_VALUE;

    Listbox(Page page, String name, @Nullable Widget parent) {
        super(page, name, WidgetType.LISTBOX, parent);
    }

    /** The index of the chosen item, or -1. */
    int chosen() {
        return get(Option.VALUE).isEmpty() ? NONE : Integer.parseInt(get(Option.VALUE));
    }

    void setItems(TclList list) {
        Lineage line = Lineage.of(list);
        int most = Math.min(items.size(), list.size());
        int head = line.equals(lineage) ? most : 0;
        for (; head < most && State.isSame(items.get(head), list.get(head).text()); head++) {
            Ambient.step(head);
        }
        int tail = 0;
        for (; head + tail < most && State.isSame(items.get(items.size() - 1 - tail), fromEnd(list, tail)); tail++) {
            Ambient.step(tail);
        }
        long bytes = 0;
        for (int i = head; i < list.size() - tail; i++) {
            Ambient.step(i - head);
            bytes += bytesOf(list.get(i).text());
        }
        Ambient.charge((long) list.size() - head - tail + (tail >> 4), bytes);
        List<String> inserted = new ArrayList<>(list.size() - head - tail);
        for (int i = head; i < list.size() - tail; i++) {
            inserted.add(list.get(i).text());
        }
        lineage = line;
        if (head + tail < Math.max(items.size(), list.size())) {
            itemBytes += bytes;
            splice(head, tail, inserted);
        }
    }

    private static String fromEnd(TclList list, int distance) {
        return list.get(list.size() - 1 - distance).text();
    }

    private static long bytesOf(String item) {
        return Session.ENTRY_BYTES + 2L * item.length();
    }

    private void splice(int head, int tail, List<String> inserted) {
        int chosen = chosen();
        int end = items.size() - tail;
        List<String> old = items.subList(head, end);
        old.forEach(item -> itemBytes -= bytesOf(item));
        old.clear();
        items.addAll(head, inserted);
        shownHead = Math.min(shownHead, head);
        shownTail = Math.min(shownTail, tail);
        touch();
        if (chosen >= end) {
            choose(chosen + inserted.size() - (end - head));
        } else if (chosen >= head || (chosen == NONE && wanted != null)) {
            // No index may be left past the end, should the search reach a limit.
            choose(NONE);
            int found = wanted == null ? NONE : indexOf(wanted, inserted);
            choose(found == NONE ? NONE : head + found);
            if (found == NONE && chosen != NONE && variable.isEmpty()) {
                wanted = null;
            }
        }
    }

    private static int indexOf(String item, List<String> among) {
        for (int i = 0; i < among.size(); i++) {
            Ambient.step(i);
            if (State.isSame(among.get(i), item)) {
                return i;
            }
        }
        return NONE;
    }

    private void choose(int index) {
        put(Option.VALUE, index == NONE ? "" : Integer.toString(index));
    }

    @Override
    Value value() {
        return chosen() == NONE ? Text.EMPTY : Value.of(items.get(chosen()));
    }

    @Override
    void show(Value value) {
        String item = value.text();
        Ambient.charge(0, wanted != null && State.isSame(wanted, item) ? 0 : 2L * item.length());
        wanted = item.isEmpty() ? null : item;
        if (chosen() == NONE || !State.isSame(items.get(chosen()), item)) {
            choose(wanted == null ? NONE : indexOf(item, items));
        }
    }

    @Override
    boolean isValue(String index) {
        return INDEX.matcher(index).matches() && Integer.parseInt(index) < items.size();
    }

    @Override
    void edit(String index) {
        super.edit(index);
        wanted = items.get(chosen());
    }

    @Override
    void flushItems(List<Change> out, boolean isNew) {
        if (isNew && !items.isEmpty()) {
            out.add(new Change.Items(name, 0, 0, List.copyOf(items)));
        } else if (!isNew && shownHead != Integer.MAX_VALUE) {
            List<String> inserted = List.copyOf(items.subList(shownHead, items.size() - shownTail));
            out.add(new Change.Items(name, shownHead, shownSize - shownHead - shownTail, inserted));
            if (chosen() >= shownHead) {
                // The page may lose the chosen item in the splice, even if its index stays.
                markUnshown(Option.VALUE);
            }
        }
        shownSize = items.size();
        shownHead = Integer.MAX_VALUE;
        shownTail = Integer.MAX_VALUE;
    }

    @Override
    public long ownBytes() {
        return super.ownBytes() + itemBytes + (wanted == null ? 0 : 2L * wanted.length());
    }
}

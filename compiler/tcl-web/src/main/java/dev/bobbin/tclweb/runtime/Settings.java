package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.WidgetType;
import java.util.Map;

/** Gives a widget its options. */
final class Settings {
    private Settings() {}

    static void apply(Widget widget, TclDict given, Session session) {
        Map<Option, Value> options = OptionSet.WIDGET.read(given);
        Value value = options.remove(Option.VALUE);
        boolean isTextItsValue =
                widget.type == WidgetType.INPUT || widget.type == WidgetType.LABEL || widget.type == WidgetType.BUTTON;
        Value text = isTextItsValue ? options.remove(Option.TEXT) : null;
        options.forEach((option, setting) -> apply(widget, option, setting, session.state));
        value = value != null ? value : text;
        // It comes last, since a watcher may do anything to the widget.
        if (value != null) {
            checkHasValue(widget, Option.VALUE);
            if (widget.variable.isEmpty()) {
                widget.show(value);
            } else {
                session.state.set(widget.variable, value);
            }
        }
    }

    private static void apply(Widget widget, Option option, Value value, State state) {
        switch (option) {
            case ITEMS -> {
                if (!(widget instanceof Listbox listbox)) {
                    throw widget.isNo(WidgetType.LISTBOX);
                }
                listbox.setItems(Json.asList(value));
            }
            case BIND -> {
                checkHasValue(widget, option);
                state.tie(widget, value.text());
            }
            case VISIBLE -> {
                String setting = option.check(value);
                boolean isHidden = widget.get(option).equals("0");
                widget.put(option, !setting.equals(Option.TOGGLE) ? setting : isHidden ? "1" : "0");
            }
            default -> widget.put(option, option.check(value));
        }
    }

    private static void checkHasValue(Widget widget, Option option) {
        if (widget.type == WidgetType.CANVAS || widget.type == WidgetType.CONTAINER) {
            throw new TclError(widget + " has no value, and so takes no -" + option.key);
        }
    }
}

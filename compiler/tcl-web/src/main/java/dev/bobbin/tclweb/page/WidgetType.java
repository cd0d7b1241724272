package dev.bobbin.tclweb.page;

/** The kinds of widget. */
public enum WidgetType {
    LABEL,
    BUTTON,
    INPUT,
    CHECKBOX,
    LISTBOX,
    CANVAS,
    CONTAINER
}

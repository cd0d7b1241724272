package dev.bobbin.template.codegen;

/** The names of what a template defines besides itself. A full name starts with a slash. */
public final class Names {
    /** The language that modules of templates record. */
    public static final String LANGUAGE = "template";

    /** The counter of a mapped subtemplate that starts at 1. */
    public static final String FROM_ONE = "i";

    /** The counter that starts at 0. */
    public static final String FROM_ZERO = "i0";

    private static final String REGION = "/region__";

    private Names() {}

    /** A name with a slash before it. */
    public static String full(String name) {
        return name.startsWith("/") ? name : "/" + name;
    }

    /** The folder of a template, with a slash at each end. */
    public static String folderOf(String name) {
        return name.startsWith("/") ? name.substring(0, name.lastIndexOf('/') + 1) : "/";
    }

    /** The full name of a region of a template. */
    public static String region(String template, String region) {
        return REGION + full(template) + "__" + region;
    }

    /** A region's full name as {@code /template.region}. */
    public static String readable(String region) {
        int cut = region.lastIndexOf("__");
        return region.startsWith(REGION) && cut > REGION.length()
                ? region.substring(REGION.length(), cut) + "." + region.substring(cut + 2)
                : region;
    }
}

package com.example.template;

import dev.bobbin.template.ST;
import java.util.List;

/** Renders a template. It reads properties by reflection, so the module exports the package of its model. */
public final class Main {
    private Main() {}

    /** The model. */
    public record User(String name, int age) {}

    public static void main(String[] arguments) {
        ST page = new ST("<users:{u | <u.name> (<u.age>)}; separator=\", \">");
        System.out.println(page.add("users", List.of(new User("Ann", 41), new User("Bo", 7)))
                .render());
    }
}

package dev.bobbin.jmh.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ShopperTest {
    @Test
    void theAppAddsUpEveryPrice() {
        assertEquals(40 * 41 / 2, new Shopper().run());
    }
}

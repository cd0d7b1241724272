module com.example.template {
    requires dev.bobbin.template;

    exports com.example.template;
}

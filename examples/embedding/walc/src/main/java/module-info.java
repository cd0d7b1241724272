module com.example.walc {
    requires dev.bobbin.walc;
    requires java.scripting;
}

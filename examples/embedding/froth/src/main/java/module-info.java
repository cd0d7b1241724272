module com.example.froth {
    requires dev.bobbin.froth;
    requires java.scripting;
}

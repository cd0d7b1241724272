module com.example.tcl {
    requires dev.bobbin.tcl;
    requires java.scripting;
}

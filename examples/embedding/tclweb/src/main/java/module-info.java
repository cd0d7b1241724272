module com.example.tclweb {
    requires dev.bobbin.tclweb;
}

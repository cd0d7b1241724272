@SuppressWarnings("requires-automatic") // Agrona has no module descriptor.
module com.example.agrona {
    requires dev.bobbin.walc;
    requires org.agrona;
}

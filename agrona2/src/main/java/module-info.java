/**
 * Agrona 2 under the module name of Agrona 1. A module cannot require one name or another, and Bobbin requires the
 * older one.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Agrona has no module descriptor.
module org.agrona.core {
    requires transitive org.agrona;
}

package vn.kiemphieu.launcher.router;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the one port is, and whether it has TLS. Without a certificate of the user's, TLS uses a generated one. */
public record Listener(InetAddress address, int port, boolean secure, Optional<Certificate> certificate) {
    /** Plain HTTP on a free port of this machine alone. */
    public static Listener loopback() {
        return new Listener(InetAddress.getLoopbackAddress(), 0, false, Optional.empty());
    }

    /** The addresses that reach the port, the one to use on this machine first. */
    List<InetAddress> addresses() throws SocketException {
        if (!address.isAnyLocalAddress()) {
            return List.of(address);
        }
        Stream<InetAddress> networks = NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .filter(other -> other instanceof Inet4Address && !other.isLoopbackAddress());
        return Stream.concat(Stream.of(InetAddress.getLoopbackAddress()), networks)
                .toList();
    }
}

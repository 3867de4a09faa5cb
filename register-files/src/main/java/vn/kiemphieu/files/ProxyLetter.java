package vn.kiemphieu.files;

import org.jspecify.annotations.Nullable;

/**
 * A proxy letter (giấy ủy quyền) as the file gives it. Text is empty where the file has none, but there is always the
 * holder's code or identity number, the proxy's name, and the proxy's identity number or own holder code.
 *
 * @param shares null for all that the holder has free
 */
public record ProxyLetter(
        int row,
        String holderCode,
        String holderIdNumber,
        String holderName,
        String proxyName,
        String proxyIdNumber,
        String proxyCode,
        @Nullable Long shares) {}

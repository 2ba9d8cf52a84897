package io.atelier.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for 127.0.0.1, and for no name. */
record Certificate(String pem, String keyPem, SSLContext serverContext) {
  private static final String PASSWORD = "throwaway";

  static Certificate generate(Path folder) throws IOException, GeneralSecurityException {
    Path file = Files.createTempDirectory(Files.createDirectories(folder), "key").resolve("store");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(
        List.of("-genkeypair", "-alias", "server", "-keyalg", "EC", "-dname", "CN=Test"));
    keytool.addAll(List.of("-ext", "san=ip:127.0.0.1", "-ext", "bc=ca:true"));
    keytool.addAll(List.of("-keystore", file.toString(), "-storepass", PASSWORD));
    ProcessResult.successfully(keytool.toArray(String[]::new));

    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return new Certificate(
        armoured("CERTIFICATE", store.getCertificate("server").getEncoded()),
        armoured("PRIVATE KEY", store.getKey("server", PASSWORD.toCharArray()).getEncoded()),
        context);
  }

  private static String armoured(String label, byte[] content) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }
}

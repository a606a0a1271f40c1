import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipInputStream;

/** Copies every entry of a zip to standard output, seeing only the local headers. */
class ReadZip {
    public static void main(String[] args) throws IOException {
        OutputStream out = System.out;
        byte[] buffer = new byte[1 << 20];
        try (var zip = new ZipInputStream(new BufferedInputStream(new FileInputStream(args[0]), 1 << 20))) {
            while (zip.getNextEntry() != null) {
                for (int n; (n = zip.read(buffer)) > 0; ) {
                    out.write(buffer, 0, n);
                }
            }
        }
        out.flush();
    }
}

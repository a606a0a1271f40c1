"""Copy every entry of a zip or a tar to standard output."""
import shutil
import sys
import tarfile
import zipfile

path: str = sys.argv[1]
if path.endswith(".zip"):
    with zipfile.ZipFile(path) as archive:
        for entry in archive.infolist():
            shutil.copyfileobj(archive.open(entry), sys.stdout.buffer)
else:
    with tarfile.open(path, "r:") as archive:
        for entry in archive:
            shutil.copyfileobj(archive.extractfile(entry), sys.stdout.buffer)

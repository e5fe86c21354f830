import re
import subprocess
from contextlib import contextmanager


@contextmanager
def served(command, *options, **popen):
    """`portata serve` on a free port; yields its address."""
    arguments = [*command, "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, **popen) as server:
        try:
            yield re.search(r"https?://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()

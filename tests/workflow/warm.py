"""Runs Snakemake and its jobs as forks of one process that has imported the large libraries.

A small study's jobs spend most of their time on imports. cliqueprune itself is still imported
anew by each, and each has a process of its own.
"""

import atexit
import json
import os
import runpy
import socket
import socketserver
import subprocess
import sys
import tempfile
import traceback
from contextlib import suppress
from functools import cache
from importlib import import_module

LIBRARIES = """
    click igraph jinja2 jsonschema matplotlib.backends.backend_agg matplotlib.backends.backend_pdf
    matplotlib.figure matplotlib.style pandas pulp requests scipy.interpolate scipy.sparse
    sklearn.ensemble sklearn.linear_model sklearn.model_selection sklearn.pipeline snakemake.api
    snakemake.cli snakemake.workflow
"""


def run(address, arguments, output):
    """As `python` with these arguments would. `output` is a file descriptor."""
    with socket.socket(socket.AF_UNIX) as connection:
        connection.connect(address)
        request = json.dumps([os.getcwd(), list(map(str, arguments))])
        socket.send_fds(connection, [request.encode()], [output])
        return connection.recv(1) == b"+"


@cache
def server():
    """Its address. It lives as long as this process."""
    address = os.path.join(tempfile.mkdtemp(), "warm")
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    line = [sys.executable, "-P", __file__, address]
    process = subprocess.Popen(line, env=environment, stdout=subprocess.PIPE)
    atexit.register(process.kill)
    assert process.stdout.readline() == b"ready\n"
    return address


class Fork(socketserver.BaseRequestHandler):
    def handle(self):
        request, (output,), *_ = socket.recv_fds(self.request, 2**16, 1)
        folder, arguments = json.loads(request)
        os.chdir(folder)
        for stream in 1, 2:
            os.dup2(output, stream)
        self.request.sendall(b"+" if succeeds(arguments) else b"-")


class Server(socketserver.ForkingMixIn, socketserver.UnixStreamServer):
    request_queue_size = 64


def succeeds(arguments):
    sys.argv = arguments[arguments[0] == "-m" :]
    start = runpy.run_module if arguments[0] == "-m" else runpy.run_path
    try:
        start(sys.argv[0], run_name="__main__")
        return True
    except SystemExit as end:
        print(end.code if isinstance(end.code, str) else "", file=sys.stderr)
        return not end.code
    except BaseException:
        traceback.print_exc()
        return False
    finally:
        atexit._run_exitfuncs()
        for stream in sys.stdout, sys.stderr:
            with suppress(ValueError):
                stream.flush()


def serve(address):
    def execute_script(self, file, edit=False):
        if not run(address, [file], sys.stderr.fileno()):
            raise subprocess.CalledProcessError(1, file)

    for library in LIBRARIES.split():
        import_module(library)
    import_module("snakemake.script").PythonScript.execute_script = execute_script
    with Server(address, Fork) as forks:
        print("ready", flush=True)
        forks.serve_forever()


if __name__ == "__main__":
    serve(sys.argv[1])

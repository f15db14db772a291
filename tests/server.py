"""A web server on loopback that misbehaves on request."""

import io
import threading
import time
import zipfile
from collections import Counter
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple


def archive(name, text):
    """As Network Repository packs a graph."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as files:
        files.writestr(name, text)
        files.writestr("readme.html", "<html>About this graph</html>")
    return packed.getvalue()


class Raw(NamedTuple):
    """A reply with just these headers."""

    status: int
    headers: dict
    body: bytes = b""


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        """Plays a path's replies in turn, and then repeats the last."""
        server, replies = self.server, self.server.replies.get(self.path, [404])
        reply = replies[min(server.requests[self.path], len(replies) - 1)]
        server.requests[self.path] += 1
        server.active.append(self)
        server.most_active = max(server.most_active, len(server.active))
        time.sleep(2 if reply == "stall" else server.delay)
        server.active.remove(self)
        if isinstance(reply, int):
            return self.send_error(reply)
        if isinstance(reply, Raw):
            self.send_response(reply.status)
            for header in reply.headers.items():
                self.send_header(*header)
            self.end_headers()
            return self.wfile.write(reply.body)
        body = b"1 2\n2 3\n" if isinstance(reply, str) else reply
        self.send_response(200)
        self.send_header("Content-Length", str(len(body) + 100 * (reply == "cut")))
        self.end_headers()
        self.wfile.write(body)

    def handle(self):
        with suppress(ConnectionError):  # a client may give up on a stalled reply
            super().handle()

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(replies, delay=0):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.replies, server.requests, server.delay = replies, Counter(), delay
        server.active, server.most_active = [], 0
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()

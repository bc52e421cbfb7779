"""A real HTTP receiver and a real SMTP server on loopback, which can refuse, hang and come back."""
import asyncio
import base64
import email
import email.policy
import hashlib
import hmac
import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

from aiosmtpd.smtp import SMTP


def bound_socket():
    """It keeps its port, and refuses connections until it listens."""
    held = socket.socket()
    held.bind(("127.0.0.1", 0))
    return held


class WebReceiver:
    """`answers` gives a path's status, with any headers, or "hang"; the default is 204."""

    def __init__(self, listening=True, tls=None):
        self.answers, self.seen, self.closing, self.tls = {}, [], threading.Event(), tls
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                answer = receiver.answers.get(self.path, 204)
                status, headers = answer if isinstance(answer, tuple) else (answer, {})
                body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                receiver.seen.append(SimpleNamespace(path=self.path, headers=self.headers, body=body, status=status))
                if status == "hang":
                    receiver.closing.wait(120)
                    return
                self.send_response(status)
                for name, value in headers.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(b"" if status == 204 else b"words of the receiver")

            do_GET = do_CONNECT = do_POST

            def log_message(self, *_):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler, bind_and_activate=False)
        self.server.request_queue_size = 64
        self.server.server_bind()
        self.port = self.server.server_address[1]
        self.origin = f"{'https' if tls else 'http'}://127.0.0.1:{self.port}"
        self.thread = threading.Thread(target=self.server.serve_forever, args=(0.05,), daemon=True)
        if listening:
            self.listen()

    def listen(self):
        self.server.server_activate()
        if self.tls:
            self.server.socket = self.tls.wrap_socket(self.server.socket, server_side=True)
        self.thread.start()

    def taken(self, path):
        return [post for post in self.seen if post.path == path and post.status in (200, 204)]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.closing.set()
        if self.thread.is_alive():
            self.server.shutdown()
        self.server.server_close()


def verified(post, secret):
    """The body of a webhook, checked as Standard Webhooks 1.0.0 describes."""
    signed = f"{post.headers['webhook-id']}.{post.headers['webhook-timestamp']}.".encode() + post.body
    digest = hmac.digest(base64.b64decode(secret.removeprefix("whsec_"), validate=True), signed, hashlib.sha256)
    assert "v1," + base64.b64encode(digest).decode() in post.headers["webhook-signature"].split(" ")
    return json.loads(post.body)


class MailServer:
    """`answer` is its reply to a message, or "hang". The options are aiosmtpd's."""

    def __init__(self, listening=True, **options):
        self.answer, self.seen, self.options = "250 OK", [], options
        self.socket, self.loop = bound_socket(), asyncio.new_event_loop()
        self.url = f"smtp://127.0.0.1:{self.socket.getsockname()[1]}"
        self.thread = threading.Thread(target=self.loop.run_forever, daemon=True)
        self.thread.start()
        if listening:
            self.listen()

    def listen(self):
        serving = self.loop.create_server(lambda: SMTP(self, hostname="mail.test", **self.options), sock=self.socket)
        asyncio.run_coroutine_threadsafe(serving, self.loop).result()

    async def handle_DATA(self, _server, _session, envelope):
        answer = self.answer
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.seen.append(SimpleNamespace(envelope=envelope, message=message, answer=answer))
        if answer == "hang":
            await asyncio.sleep(120)
        return answer

    def taken(self):
        return [mail for mail in self.seen if mail.answer == "250 OK"]

    def flags(self, tls="none"):
        return ["--mail-server", self.url, "--mail-from", "fyke@commission.test", "--mail-domains", "ohio.test",
                "--mail-tls", tls]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.loop.call_soon_threadsafe(self.loop.stop)
        self.thread.join()
        self.socket.close()

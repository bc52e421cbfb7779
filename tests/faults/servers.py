"""nginx, PgBouncer and a standby, on loopback ports or sockets in folders of their own."""
import http.client
import os
import random
import shutil
import signal
import socket
import ssl
import subprocess
from urllib.parse import urlsplit

import psycopg2

from support.client import Client
from support.daemon import ROOT
from support.postgres import AS_OWNER, Postgres, open_folder, sql
from support.waiting import wait_for

handed_out = set()


def free_port():
    """Below the ports that the kernel picks, so that nothing takes it while its server restarts."""
    for port in random.sample(range(20000, 32000), 100):
        with socket.socket() as probe:
            try:
                probe.bind(("127.0.0.1", port))
            except OSError:
                continue
        if port not in handed_out:
            handed_out.add(port)
            return port
    raise AssertionError("no port is free")


def system_program(name):
    return shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin")


def replaced(text, changes):
    for old, new in changes.items():
        assert old in text, f"deploy/ no longer has {old}"
        text = text.replace(old, str(new))
    return text


class SecureClient(Client):
    def __init__(self, url, token, context):
        super().__init__(url, token)
        self.context = context

    def using(self, token):
        return SecureClient(self.url, token, self.context)

    def connect(self):
        return http.client.HTTPSConnection(urlsplit(self.url).netloc, timeout=120, context=self.context)


class Nginx:
    """Runs deploy/nginx/ as it is, but for its ports and folders."""

    def __init__(self, replica_ports, outer_settings=""):
        self.folder = folder = open_folder()
        folder.chmod(0o755)
        self.port = free_port()
        (folder / "tls").mkdir()
        subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes",
                        "-subj", "/CN=fyke", "-addext", "subjectAltName=IP:127.0.0.1",
                        "-keyout", folder / "tls/privkey.pem", "-out", folder / "tls/fullchain.pem"],
                       check=True, capture_output=True)
        for name, changes in {
            "fyke.conf": {"listen 443": f"listen 127.0.0.1:{self.port}", "/etc/fyke": folder, "/var/log/nginx": folder},
            "replicas.conf": {":8081": f":{replica_ports[0]}", ":8082": f":{replica_ports[1]}"},
        }.items():
            (folder / name).write_text(replaced((ROOT / "deploy/nginx" / name).read_text(), changes))
        spools = "".join(f"{kind}_temp_path {folder}/{kind};"
                         for kind in ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"])
        (folder / "nginx.conf").write_text(f"daemon off; worker_processes 2; pid {folder}/pid; events {{}} "
                                           f"http {{ {spools} {outer_settings} access_log off; "
                                           f"include {folder}/fyke.conf; }}")
        context = ssl.create_default_context(cafile=folder / "tls/fullchain.pem")
        self.client = SecureClient(f"https://127.0.0.1:{self.port}", None, context)

    def __enter__(self):
        self.process = subprocess.Popen([system_program("nginx"), "-e", self.folder / "error.log",
                                         "-c", self.folder / "nginx.conf"])
        wait_for(lambda: (self.folder / "pid").exists() or self.process.poll() is not None)
        assert self.process.poll() is None, (self.folder / "error.log").read_text()
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait(60)
        shutil.rmtree(self.folder)


class PgBouncer:
    """Pools by transaction, on fewer server connections than the replicas have, so that they must share."""

    def __init__(self, server, size=8):
        self.folder = folder = open_folder()
        self.url = f"postgresql://fyke@/postgres?host={folder}&port=6432"
        (folder / "users").write_text('"fyke" ""\n')
        (folder / "pgbouncer.ini").write_text(
            f"[databases]\n* = host={server.folder}\n[pgbouncer]\nunix_socket_dir = {folder}\nlisten_port = 6432\n"
            f"auth_type = trust\nauth_file = {folder}/users\npool_mode = transaction\ndefault_pool_size = {size}\n"
            f"server_round_robin = 1\nlogfile = {folder}/log\n")

    def is_up(self):
        assert self.process.poll() is None, (self.folder / "log").read_text()
        try:
            return sql(self.url, "SELECT 1")
        except psycopg2.OperationalError:
            return False

    def __enter__(self):
        self.process = subprocess.Popen([system_program("pgbouncer"), "--quiet", self.folder / "pgbouncer.ini"],
                                        cwd="/", **AS_OWNER)
        wait_for(self.is_up)
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        shutil.rmtree(self.folder)


def standby_of(primary):
    """Not yet started. From now on the primary acknowledges only what the standby has."""
    standby = Postgres(create=False)
    primary.run("pg_basebackup", "-d", primary.url(), "-D", standby.data, "--write-recovery-conf", "--no-sync",
                "--checkpoint=fast")
    sql(primary.url(), "ALTER SYSTEM SET synchronous_standby_names = '*'")
    sql(primary.url(), "SELECT pg_reload_conf()")
    return standby


def wait_until_synchronous(primary):
    wait_for(lambda: sql(primary.url(), "SELECT sync_state FROM pg_stat_replication") == [("sync",)])


def kill_outright(server):
    """SIGKILL for the server and all its children at once, as when its machine loses power."""
    pid = server.process.pid
    shared_memory = (server.data / "postmaster.pid").read_text().splitlines()[6].split()[1]
    os.kill(pid, signal.SIGSTOP)
    children = subprocess.run(["ps", "-o", "pid=", "--ppid", str(pid)], capture_output=True, text=True, check=True)
    for process in [*map(int, children.stdout.split()), pid]:
        os.kill(process, signal.SIGKILL)
    server.process.wait()
    subprocess.run(["ipcrm", "--shmem-id", shared_memory], check=True)

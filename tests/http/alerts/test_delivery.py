"""Webhooks and email, to real servers that these tests start on loopback."""
import json
import re
import ssl
import subprocess
from types import SimpleNamespace
from urllib.parse import quote

import pytest
from aiosmtpd.smtp import AuthResult

from support.alerts import alerts, deliveries, fail, standing, subscribe
from support.assessments import inline, run, save, send
from support.daemon import ROOT, Daemon, command
from support.receivers import MailServer, WebReceiver, verified
from support.waiting import wait_for

QUICK = ["--delivery-retry-seconds", 1, "--lease-seconds", 2]


@pytest.fixture(scope="module")
def site(postgres):
    """Each attempt is the last, and a hanging one outlasts the tests. The environment names a proxy."""
    with WebReceiver() as web, WebReceiver() as unlisted, MailServer() as mail:
        proxies = dict.fromkeys(["http_proxy", "ALL_PROXY", "smtp_proxy"], unlisted.origin)
        hosts = f"{web.origin}, 127.0.0.1:{unlisted.port}"  # the second is listed for HTTPS only
        with Daemon("--database", postgres.new_database(), "--webhook-hosts", hosts,
                    *mail.flags(), "--public-url", "https://fyke.test", "--delivery-attempts", 1,
                    "--delivery-seconds", 600, **proxies, no_proxy=None, NO_PROXY=None) as fyke:
            yield SimpleNamespace(fyke=fyke, web=web, unlisted=unlisted, mail=mail, ohio=fyke.member("Ohio"))
        assert unlisted.seen == []


def subscribe_to_new(client, name, **wanted):
    save(client, name, inline())
    return subscribe(client, assessment=name, **wanted)


def test_a_webhook_is_signed_and_holds_the_alert(site):
    hook = subscribe_to_new(site.ohio, "signed", url=site.web.origin + "/signed?key=1", kinds=["stale", "failed"])
    other_kind = subscribe(site.ohio, url=site.web.origin + "/moved", assessment="signed", kinds=["moved"])
    assert (hook["kinds"], other_kind["kinds"]) == (["failed", "stale"], ["moved"])
    fail(site.ohio, "another")
    fail(site.ohio, "signed")
    post, = wait_for(lambda: site.web.taken("/signed?key=1"))
    alert, = alerts(site.ohio, "signed")
    assert verified(post, hook["secret"]) == {"type": "alert.failed", "timestamp": alert["at"], "data": alert}
    assert post.headers["Content-Type"] == "application/json" and "." not in post.headers["webhook-id"]
    manual = {}
    exec(re.search(r"```py\n(.*?)```", (ROOT / "docs/alerts.md").read_text(), re.DOTALL)[1], manual)
    assert manual["is_from_fyke"](hook["secret"], post.headers, post.body)
    assert not manual["is_from_fyke"](other_kind["secret"], post.headers, post.body)
    delivered, = wait_for(lambda: deliveries(site.ohio, hook, status="delivered"))
    assert delivered["alert"] == alert["id"] and deliveries(site.ohio, other_kind) == []
    assert hook["secret"] not in site.ohio.get("/subscriptions").body.decode() + site.fyke.log()


def test_an_email_keeps_users_text_as_text(site):
    name = "doré jaune " * 6 + "=?x?="
    path = quote(name)
    save(site.ohio, path, inline())
    subscribe(site.ohio, assessment=name, email="Chair+fyke@OHIO.test")
    fail(site.ohio, path, title="Lake\r\nBcc: other@ohio.test\r\n.\r\nQUIT")
    mail, = wait_for(site.mail.taken)
    assert (mail.envelope.mail_from, mail.envelope.rcpt_tos) == ("fyke@commission.test", ["Chair+fyke@OHIO.test"])
    assert mail.message["Subject"] == f"[Fyke] {name}: a run failed" and "Bcc" not in mail.message
    text = mail.message.get_content()
    assert alerts(site.ohio, name)[0]["message"] in text and "QUIT" in text
    assert "https://fyke.test/#/alerts?assessment=dor%C3%A9%20jaune" in text
    assert max(map(len, mail.envelope.content.splitlines())) <= 78


def test_only_what_the_operator_has_listed_can_be_subscribed(site):
    listed, other = site.web.origin, site.unlisted.origin
    host = other.removeprefix("http://")
    for url in [other, f"{listed}@{host}/", f"{listed}\\@{host}/", f"{listed}#@{host}", listed.replace("//", "//me@"),
                listed.replace("http", "https"), listed.replace("http", "ftp"), listed.removeprefix("http://"),
                f"{listed}/a\r\nHost: x", f"{listed}/a b", f"{listed}/" + "a" * 2000, ""]:
        assert site.ohio.faults("/subscriptions", {"url": url}) == [("/url", "out_of_range")], url
    for address in ["a@ontario.test", "a@ohio.test.ontario.test", "a@notohio.test", "a@ohio.test\r\nBcc: b@ohio.test",
                    "a@ohio.test,b@ontario.test", "a%ontario.test@ohio.test", "a@ontario.test@ohio.test", "@ohio.test",
                    "A <a@ohio.test>"]:
        assert site.ohio.faults("/subscriptions", {"email": address}) == [("/email", "out_of_range")], address
    for request, pointer in [({}, "/url"), ({"url": listed, "email": "a@ohio.test"}, "/email"),
                             ({"url": listed, "kinds": ["failure"]}, "/kinds/0"),
                             ({"url": listed, "assessment": "none"}, "/assessment")]:
        assert [place for place, _ in site.ohio.faults("/subscriptions", request)] == [pointer]
    offered = site.ohio.get("/subscriptions").json
    assert (offered["webhook_hosts"], offered["mail_domains"]) == ([listed, f"https://{host}"], ["ohio.test"])


@pytest.mark.parametrize("flags", [["--webhook-hosts", "127.0.0.1/path"], ["--webhook-hosts", "*"],
                                   ["--mail-from", "fyke@commission.test"], ["--mail-tls", "maybe"]])
def test_settings_that_cannot_work_stop_the_start(flags):
    done = command("serve", "--no-store", "--listen", "127.0.0.1:0", *flags)
    assert done.returncode == 1 and flags[0] in done.stderr


def test_a_redirect_is_a_failure_that_the_subscriber_sees_and_can_retry(site):
    site.web.answers["/old"] = 307, {"Location": site.unlisted.origin + "/new"}
    hook = subscribe_to_new(site.ohio, "redirected", url=site.web.origin + "/old")
    fail(site.ohio, "redirected")
    failed, = wait_for(lambda: deliveries(site.ohio, hook, status="failed"))
    assert "307" in failed["error"] and "words of the receiver" not in failed["error"] and site.unlisted.seen == []
    assert standing(site.ohio, hook).items() >= {"failed": 1, "pending": 0, "last_error": failed["error"]}.items()
    site.web.answers["/old"] = 200
    assert site.ohio.post(f"/subscriptions/{hook['id']}/retry").status == 202
    wait_for(lambda: standing(site.ohio, hook)["last_delivered_at"])
    assert standing(site.ohio, hook).items() >= {"failed": 0, "last_error": None}.items()
    assert len({post.headers["webhook-id"] for post in site.web.seen if post.path == "/old"}) == 1


def test_a_slow_receiver_holds_up_nothing_else(site):
    site.web.answers["/slow"] = site.mail.answer = "hang"
    letter = subscribe_to_new(site.ohio, "busy", email="chair@ohio.test")
    site.ohio.post(f"/subscriptions/{letter['id']}/test")
    wait_for(lambda: any(mail.answer == "hang" for mail in site.mail.seen))
    slow = [subscribe_to_new(site.ohio, "busy", url=site.web.origin + "/slow") for _ in range(3)]
    subscribe(site.ohio, assessment="busy", url=site.web.origin + "/quick")
    for _ in range(2):
        fail(site.ohio, "busy")
        save(site.ohio, "busy", inline())
        run(site.ohio, "busy")
    wait_for(lambda: len(site.web.taken("/quick")) == 2 and sum(post.path == "/slow" for post in site.web.seen) == 3)
    assert [standing(site.ohio, hook)["pending"] for hook in slow] == [2, 2, 2]


def test_a_receiver_that_is_gone_pauses_and_nothing_concealed_meanwhile_is_sent(site):
    ontario = site.fyke.member("Ontario")
    request = {"method": "index", "records": {"source": "landings"}}
    send(ontario, "landings", "mistake", "year,species,catch_weight_kg,effort\n" + "2001,cisco,5,1\n2001,cisco,7,1\n")
    save(ontario, "cisco", {"steps": [{"name": "rate", "path": "/cpue", "request": request}]})
    site.web.answers["/gone"] = 410
    hook = subscribe(site.ohio, assessment="cisco", url=site.web.origin + "/gone")
    site.ohio.post(f"/subscriptions/{hook['id']}/test")
    wait_for(lambda: standing(site.ohio, hook)["paused"])
    run(ontario, "cisco")
    assert standing(site.ohio, hook)["pending"] == 1
    ontario.post("/records/landings/mistake/conceal")
    fail(ontario, "cisco")
    del site.web.answers["/gone"]
    site.ohio.post(f"/subscriptions/{hook['id']}/retry")
    wait_for(lambda: len(site.web.taken("/gone")) >= 2)
    assert [json.loads(post.body)["type"] for post in site.web.taken("/gone")] == ["alert.test", "alert.failed"]


def test_a_subscription_is_its_own_agencys_writers_alone(site):
    hook = subscribe_to_new(site.ohio, "own", url=site.web.origin + "/own")
    path = f"/subscriptions/{hook['id']}"
    routes = [("GET", path), ("GET", path + "/deliveries"), ("POST", path + "/test"), ("POST", path + "/retry"),
              ("DELETE", path)]
    for client, status in [(site.fyke.anonymous, 401), (site.fyke.member("Ohio", "reader"), 403),
                           (site.fyke.member("Michigan"), 404), (site.fyke.member("Michigan", "admin"), 404)]:
        assert [client.request(*route).status for route in routes] == [status] * 5
        assert b"/own" not in client.get("/subscriptions").body
    colleague = site.fyke.member("Ohio", "admin")
    assert [colleague.request(*route).status for route in routes + routes[:1]] == [200, 200, 202, 202, 204, 404]
    assert [line["action"] for line in site.fyke.get("/audit").json["rows"] if path in line["action"]] == [
        f"DELETE {path}", f"POST {path}/retry", f"POST {path}/test", f"POST {path}"]


def test_no_alert_is_lost_while_receivers_refuse_and_hang_and_a_replica_is_killed(database):
    with WebReceiver(listening=False) as web, MailServer(listening=False) as mail:
        flags = ["--database", database, "--webhook-hosts", web.origin, *mail.flags(), *QUICK, "--delivery-seconds", 2]
        with Daemon(*flags) as first:
            token = first.member("Ohio").token
            ohio = first.using(token)
            hook, letter = subscribe(ohio, url=web.origin + "/hook"), subscribe(ohio, email="chair@ohio.test")
            fail(ohio, "unreachable")
            wait_for(lambda: all("could not be reached" in (standing(ohio, one)["last_error"] or "")
                                 for one in (hook, letter)))
            web.answers["/hook"], mail.answer = 503, "451 Try later"
            web.listen()
            mail.listen()
            fail(ohio, "refused")
            wait_for(lambda: web.seen and mail.seen)
            web.answers["/hook"] = mail.answer = "hang"
            fail(ohio, "hanging")
            wait_for(lambda: web.seen[-1].status == mail.seen[-1].answer == "hang")
            first.kill()
        web.answers["/hook"], mail.answer = 204, "250 OK"
        with Daemon(*flags) as second, Daemon(*flags):
            ohio = second.using(token)
            fail(ohio, "back")
            wait_for(lambda: all(len(deliveries(ohio, one, status="delivered")) == 4 for one in (hook, letter)))
    names = ["back", "hanging", "refused", "unreachable"]
    assert sorted(verified(post, hook["secret"])["data"]["assessment"] for post in web.taken("/hook")) == names
    assert sorted(one.message["Subject"] for one in mail.taken()) == [f"[Fyke] {name}: a run failed" for name in names]
    assert len({post.headers["webhook-id"] for post in web.seen}) == 4
    assert len({one.message["Message-ID"] for one in mail.seen}) == 4


def test_attempts_are_bounded_and_a_host_that_is_no_longer_listed_gets_nothing(database):
    with WebReceiver() as web, WebReceiver() as other, MailServer() as mail:
        web.answers["/"] = mail.answer = "hang"
        flags = ["--database", database, *QUICK, "--delivery-seconds", 1, "--delivery-attempts", 2]
        with Daemon(*flags, "--webhook-hosts", web.origin, *mail.flags()) as fyke:
            hook, letter = subscribe(fyke, url=web.origin + "/"), subscribe(fyke, email="chair@ohio.test")
            fail(fyke, "stock")
            for one in hook, letter:
                failed, = wait_for(lambda: deliveries(fyke, one, status="failed"))
                assert failed["attempts"] == 2 and "did not answer in time" in failed["error"]
        with Daemon(*flags, "--webhook-hosts", other.origin) as fyke:
            fyke.post(f"/subscriptions/{hook['id']}/retry")
            wait_for(lambda: "--webhook-hosts" in standing(fyke, hook)["last_error"])
        assert len(web.seen) == 2


def test_nothing_is_listed_by_default(site, store):
    assert "--webhook-hosts" in store.post("/subscriptions", {"url": site.web.origin}).json["errors"][0]["detail"]
    assert "--mail-server" in store.post("/subscriptions", {"email": "a@ohio.test"}).json["errors"][0]["detail"]


def test_tls_is_verified_and_the_mail_server_gets_its_login(database, tmp_path):
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes",
                    "-subj", "/CN=receiver", "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key,
                    "-out", certificate], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)

    def log_in(_server, _session, _envelope, _mechanism, given):
        return AuthResult(success=(given.login, given.password) == (b"fyke", b"a password"))

    with (WebReceiver(tls=tls) as web, MailServer() as plain,
          MailServer(tls_context=tls, require_starttls=True, auth_required=True, authenticator=log_in) as mail):
        flags = ["--database", database, "--webhook-hosts", f"127.0.0.1:{web.port}", "--delivery-attempts", 1]
        with Daemon(*flags, *plain.flags("required")) as fyke:
            both = subscribe(fyke, url=web.origin + "/"), subscribe(fyke, email="chair@ohio.test")
            fail(fyke, "stock")
            for one, reason in zip(both, ["certificate is not trusted", "does not offer STARTTLS"]):
                assert reason in wait_for(lambda: standing(fyke, one)["last_error"])
        assert web.seen == plain.seen == []
        with Daemon(*flags, *mail.flags("required"), "--delivery-ca-file", certificate, "--mail-user", "fyke",
                    FYKE_MAIL_PASSWORD="a password") as fyke:
            for one in both:
                fyke.post(f"/subscriptions/{one['id']}/retry")
            wait_for(lambda: web.taken("/") and mail.taken())

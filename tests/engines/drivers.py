"""Debian's WebKit and Firefox, which Playwright cannot drive, over their own protocols."""

import json
import os
import signal
import socket
import subprocess
import time
from contextlib import ExitStack, closing, contextmanager, suppress
from http.client import HTTPConnection
from types import SimpleNamespace

LOOPBACK = "127.0.0.1"
PATIENCE_S = 45
# Longer than the browser's own limits, so that its explanation of a time-out arrives.
REPLY_TIMEOUT_S = PATIENCE_S + 10
TIMEOUTS = {"script": PATIENCE_S * 1000, "pageLoad": PATIENCE_S * 1000}
ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf"
# A driver scrolls only as far as the edge, where the sticky answer covers the element. And it
# presses where the element was when it aimed, so the page must have stopped moving by then.
CENTRED_AND_STILL = """async (selector) => {
    const element = document.querySelector(selector);
    if (!element || document.querySelector("[aria-busy]")) return null;
    element.scrollIntoView({ block: "center", behavior: "instant" });
    const place = () => JSON.stringify(element.getBoundingClientRect());
    const before = place();
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return element.isConnected && place() === before ? element : null;
}"""

KEEP_FIREFOX_OFF_THE_NETWORK = {
    "app.normandy.enabled": False,
    "app.shield.optoutstudies.enabled": False,
    "app.update.disabledForTesting": True,
    "browser.newtabpage.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.search.update": False,
    "browser.startup.page": 0,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.usage.uploadEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "nimbus.rollouts.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.enabled": False,
    "toolkit.telemetry.unified": False,
}


class DriverError(Exception):
    pass


def wait_until(attempt, what):
    deadline = time.monotonic() + PATIENCE_S
    while not (found := attempt()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {PATIENCE_S} s for {what}")
        time.sleep(0.1)
    return found


class Page:
    """Methods that Playwright also has keep its names, so tests.browser.pages works on both."""

    def goto(self, url):
        self.command("WebDriver:Navigate", "url", url=url)

    def reload(self):
        # Marionette's own Refresh is a forced reload, which goes round the service worker.
        self.evaluate("() => { window.isOldPage = true; setTimeout(() => location.reload()) }")
        wait_until(self._has_reloaded, "the page to reload")

    def _has_reloaded(self):
        # A script fails if its page goes away under it.
        with suppress(DriverError):
            return self.evaluate("() => !window.isOldPage")
        return False

    def evaluate(self, function, argument=None):
        script = f"return ({function})(arguments[0])"
        return self.command(
            "WebDriver:ExecuteScript", "execute/sync", script=script, args=[argument]
        )

    def wait_for_function(self, function):
        found = wait_until(lambda: self.evaluate(function), function)
        return SimpleNamespace(json_value=lambda: found)

    def wait_for_selector(self, selector):
        find = "selector => document.querySelector(selector)"
        return wait_until(lambda: self.evaluate(find, selector), selector)

    def click(self, selector):
        element = self._bring_into_view(selector)
        self.command("WebDriver:ElementClick", f"element/{element}/click", id=element)

    def fill(self, selector, text):
        element = self._bring_into_view(selector)
        self.evaluate("e => { e.focus(); e.select() }", {ELEMENT_KEY: element})
        self.command("WebDriver:ElementSendKeys", f"element/{element}/value", id=element, text=text)

    def _bring_into_view(self, selector):
        return wait_until(lambda: self.evaluate(CENTRED_AND_STILL, selector), selector)[ELEMENT_KEY]

    def keep_cache(self, url, name):
        """Has a cache of `url`'s origin outlast the page, which a profile on disk does anyway."""

    def command(self, marionette_name, webdriver_path, **parameters):
        raise NotImplementedError


class WebKitPage(Page):
    """WebDriver over HTTP. With no browser named, the driver starts its own MiniBrowser."""

    def __init__(self, port):
        self._port = port
        session = self._post("/session", capabilities={"alwaysMatch": {"timeouts": TIMEOUTS}})
        self._session = session["sessionId"]

    def keep_cache(self, url, name):
        # A driven WebKit is always in private mode, where a cache is emptied as soon as nothing
        # holds it open. So this window holds it, and the test goes on in a new one.
        self.goto(url)
        self.evaluate("async name => { window.held = await caches.open(name) }", name)
        opened = self.command("WebDriver:NewWindow", "window/new", type="window")
        self.command("WebDriver:SwitchToWindow", "window", handle=opened["handle"])

    def command(self, marionette_name, webdriver_path, **parameters):
        return self._post(f"/session/{self._session}/{webdriver_path}", **parameters)

    def _post(self, path, **parameters):
        with closing(HTTPConnection(LOOPBACK, self._port, timeout=REPLY_TIMEOUT_S)) as connection:
            connection.request("POST", path, json.dumps(parameters).encode())
            response = connection.getresponse()
            value = json.load(response)["value"]
        if response.status != 200:
            raise DriverError(path, value)
        return value


class FirefoxPage(Page):
    """Marionette: the same commands over a socket, each message as `length:JSON`."""

    def __init__(self, stream):
        self._stream, self._sent = stream, 0
        self._receive()  # The greeting.
        self._send("WebDriver:NewSession", timeouts=TIMEOUTS)

    def command(self, marionette_name, webdriver_path, **parameters):
        return self._send(marionette_name, **parameters)["value"]

    def _send(self, name, **parameters):
        self._sent += 1
        message = json.dumps([0, self._sent, name, parameters]).encode()
        self._stream.write(b"%d:%b" % (len(message), message))
        self._stream.flush()
        _kind, _number, error, result = self._receive()
        if error:
            raise DriverError(name, error)
        return result

    def _receive(self):
        length = b""
        while (digit := self._stream.read(1)).isdigit():
            length += digit
        if not length:
            raise DriverError("Firefox closed the connection")
        return json.loads(self._stream.read(int(length)))


@contextmanager
def _running(*command, **options):
    """In a process group of its own, so that the processes it starts end with it."""
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)


def _environment(home):
    """None of the user's settings, proxies or display."""
    return {"PATH": os.environ["PATH"], "HOME": str(home), "LANG": "C.UTF-8"}


def _free_port():
    with socket.create_server((LOOPBACK, 0)) as placeholder:
        return placeholder.getsockname()[1]


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex((LOOPBACK, port)) == 0


@contextmanager
def webkit(home):
    with _running("Xvfb", "-displayfd", "1", "-nolisten", "tcp", stdout=subprocess.PIPE) as screen:
        environment = _environment(home) | {"DISPLAY": f":{int(screen.stdout.readline())}"}
        port = _free_port()
        with _running("WebKitWebDriver", f"--host={LOOPBACK}", f"--port={port}", env=environment):
            wait_until(lambda: _is_listening(port), "WebKit's driver")
            yield WebKitPage(port)


@contextmanager
def firefox(home):
    # Given port 0, Firefox picks a free one and writes it into the profile.
    preferences = KEEP_FIREFOX_OFF_THE_NETWORK | {"marionette.port": 0}
    lines = (f'user_pref("{name}", {json.dumps(value)});' for name, value in preferences.items())
    (home / "user.js").write_text("\n".join(lines))
    port_file = home / "MarionetteActivePort"
    command = ("firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", home)
    # Without this, a release build ignores the preference that turns off its remote settings.
    environment = _environment(home) | {"MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"}
    with _running(*command, env=environment), ExitStack() as stack:
        port = int(wait_until(lambda: port_file.is_file() and port_file.read_text(), "Firefox"))
        connection = socket.create_connection((LOOPBACK, port), REPLY_TIMEOUT_S)
        yield FirefoxPage(stack.enter_context(stack.enter_context(connection).makefile("rwb")))


ENGINES = {"webkit": webkit, "firefox": firefox}

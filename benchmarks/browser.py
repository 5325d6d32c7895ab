"""Headless Chromium on a page of splice-report, for its check, its benchmark and its picture."""

import json
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE = 60


class Browser:
    def __init__(self, driver: Any) -> None:
        self.driver = driver

    def open(self, page: Path) -> float:
        """Opens a page, and returns the seconds until its tables and plots are there."""
        self.driver.get(page.resolve().as_uri())
        self.wait(lambda: not self.texts("#pending"))
        return self.seconds()

    def seconds(self) -> float:
        """Since the page began to load, at the next frame."""
        wait = "requestAnimationFrame(() => setTimeout(() => arguments[0](performance.now())))"
        return float(self.driver.execute_async_script(wait)) / 1000

    def cpu_seconds(self) -> float:
        """What the page's process has used on all cores, which other load does not change."""
        metrics = self.driver.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
        return next(float(each["value"]) for each in metrics if each["name"] == "ProcessTime")

    def resize(self, width: int, height: int) -> None:
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)

    def wait(self, condition: Callable[[], object]) -> None:
        WebDriverWait(self.driver, PATIENCE, poll_frequency=0.02).until(lambda _: condition())

    def find(self, selector: str) -> Any:
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def click(self, selector: str) -> None:
        """Clicks with the mouse, clear of the header that stays at the top."""
        element = self.find(selector)
        self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        element.click()

    def each(self, selector: str, expression: str) -> list[Any]:
        """The value of a JavaScript expression in `node`, for each element."""
        script = f"return Array.from(document.querySelectorAll(arguments[0]), node => {expression})"
        return list(self.driver.execute_script(script, selector))

    def texts(self, selector: str) -> list[str]:
        return self.each(selector, "node.textContent")

    def choose(self, table: int) -> None:
        button = f"#choices button:nth-child({table + 1})"
        self.click(button)
        self.wait(lambda: self.texts(f"{button}[aria-pressed=true]"))

    def open_detail(self, selector: str) -> None:
        self.click(selector)
        self.wait(lambda: self.texts("#detail[open]"))

    def errors(self) -> list[str]:
        """What the console has shown since the last call."""
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def requests(self) -> list[str]:
        """The addresses asked for since the last call, but for data that is in the page."""
        log = [json.loads(entry["message"]) for entry in self.driver.get_log("performance")]
        sent = [e["message"] for e in log if e["message"]["method"] == "Network.requestWillBeSent"]
        urls = [message["params"]["request"]["url"] for message in sent]
        return [url for url in urls if not url.startswith(("data:", "blob:"))]


def program(name: str) -> str:
    return shutil.which(name) or sys.exit(f"{name} is not on the PATH")


@contextmanager
def start(downloads: Path) -> Iterator[Browser]:
    """A browser with the screen of a small laptop."""
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    # Chromium refuses to start as root with its sandbox.
    for flag in FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    driver = webdriver.Chrome(service=Service(program("chromedriver")), options=options)
    try:
        browser = Browser(driver)
        browser.resize(1280, 720)
        driver.execute_cdp_cmd("Performance.enable", {})
        yield browser
    finally:
        driver.quit()

"""Makes review.png from the samples. It needs the `test` extra, and Chromium or Chrome on PATH.

python docs/images/review.py
"""

import io
import shutil
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from drivecat.building.build import build_catalog
from drivecat.serve.server import Server
from drivecat.serve.workspace import open_workspace

SAMPLES = Path(__file__).parents[2] / "raw_pdfs"
PAGE = "review/?file=apex-disc-couplings.pdf"
COLOURS = 96  # keeps the file small


def screenshot(address: str) -> bytes:
    browsers = map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge"))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=next(filter(None, browsers), None), args=["--disable-background-networking"]
        )
        tab = browser.new_page(viewport={"width": 1280, "height": 680})
        tab.goto(address + PAGE)
        tab.locator("#parts tbody tr").nth(4).locator("a").first.hover()
        tab.wait_for_load_state("networkidle")
        return tab.screenshot()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        workspace = open_workspace(Path(folder, "catalog.duckdb"), [SAMPLES])
        build_catalog(workspace.request())
        with Server(workspace) as server:
            picture = Image.open(io.BytesIO(screenshot(server.address))).convert("RGB")
    picture.quantize(COLOURS, Image.Quantize.FASTOCTREE).save(Path(__file__).with_suffix(".png"), optimize=True)


if __name__ == "__main__":
    main()

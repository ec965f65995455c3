"""Makes scans of PDFs: each page as one image, with no text."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image


@dataclass(frozen=True)
class Scanner:
    """`noise` is a standard deviation in grey levels, and `quality` is that of the JPEG."""

    dpi: int
    degrees: float = 0
    noise: float = 0
    quality: int = 95

    def scan(self, source: Path, target: Path, indexes: Iterable[int] | None = None) -> Path:
        with pypdfium2.PdfDocument(source) as pdf, pypdfium2.PdfDocument.new() as scan:
            for index in range(len(pdf)) if indexes is None else indexes:
                picture = self._spoilt(pdf[index].render(scale=self.dpi / 72).to_pil(), index)
                jpeg, image = io.BytesIO(), pypdfium2.PdfImage.new(scan)
                picture.save(jpeg, "JPEG", quality=self.quality)
                image.load_jpeg(io.BytesIO(jpeg.getvalue()), inline=True)
                width, height = (side * 72 / self.dpi for side in picture.size)
                image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
                page = scan.new_page(width, height)
                page.insert_obj(image)
                page.gen_content()
            scan.save(target)
        return target

    def _spoilt(self, picture: Image.Image, seed: int) -> Image.Image:
        """Every other page is askew the other way."""
        turned = picture.rotate(self.degrees * (-1) ** seed, Image.Resampling.BICUBIC, fillcolor="white")
        noise = np.random.default_rng(seed).normal(0, self.noise, (turned.height, turned.width, 1))
        return Image.fromarray((np.asarray(turned.convert("RGB")) + noise).clip(0, 255).astype(np.uint8))


CLEAN, POOR = Scanner(200), Scanner(150, degrees=1.5, noise=8, quality=60)
